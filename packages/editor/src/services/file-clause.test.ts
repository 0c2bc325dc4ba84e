import { expect, it } from "vitest";
import { complete } from "./completion.ts";
import { definitionOf, wordAt } from "./definition.ts";
import { hover } from "./hover.ts";
import { occurrencesOf } from "./references.ts";
import { rename } from "./rename.ts";
import { open, readerOf } from "./testing/open.ts";

const HEAD = 'set R = {a} index r in R param year = 2022 param size[r] = 1\nparam p[r] from "f.csv" ';

async function offered(text) {
  const { analysis, offset } = await open(HEAD + text);
  return complete(analysis, offset).suggestions.map(({ label }) => label);
}

it.each([
  ["(geo, v) ‸", ["where", "range", "decimal", "default"], ["year", "and"]],
  ['(geo, v) range "A1:B" d‸', ["decimal", "default"], ["range"]],
  ["(geo, v) decimal ‸", ['"."', '","'], ["year"]],
  ['(geo, v) decimal "‸', ['"."', '","'], ["year"]],
  ['("Country Code", v) where ‸', ['"Country Code"', "v", "year"], ["r", "range"]],
  ["(geo, v) where TIME == y‸", ["year"], ["r"]],
  ["(geo, v) where TIME == 1 ‸", ["and", "flags"], ["where"]],
  ["(geo, v) where geo in ‸", ["R"], ["year"]],
  ["(geo, ‸", [], ["year", "where"]],
])("after a file's name, %j offers %j and not %j", async (text, wanted, unwanted) => {
  const labels = await offered(text);
  expect(labels).toEqual(expect.arrayContaining(wanted));
  expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
});

async function renamed(filter, newName = "base") {
  const { analysis, offset } = await open(`${HEAD.replace("year", "‸year")}(geo, v) where ${filter}`);
  const name = definitionOf(analysis, wordAt(analysis, offset));
  const outcome = await rename({ name, newName, models: [analysis], read: readerOf({}) });
  return outcome.refusal ?? outcome.spans.length;
}

it("renames a parameter in a filter, unless it may be a column", async () => {
  expect(await renamed("TIME == year or TIME == year - 1")).toBe(3);
  expect(await renamed("year <= TIME")).toBe(2);
  expect(await renamed('"year" == year')).toBe(2);
  expect(await renamed("year == 2022")).toMatch(/may be a column/);
  expect(await renamed("TIME == year", "TIME")).toMatch(/would change what is meant/);
});

it("finds a filter's parameters and sets among their references", async () => {
  const { analysis, offset } = await open(`${HEAD}(geo, v) where geo in R and TIME == ye‸ar`);
  const name = definitionOf(analysis, wordAt(analysis, offset));
  expect(occurrencesOf(name, [analysis]).map(({ isDeclaration }) => isDeclaration)).toEqual([true, false]);
  expect(analysis.diagnostics).toEqual([]);
});

it("explains a clause under the pointer", async () => {
  const { analysis, offset } = await open(`${HEAD}(geo, v) dec‸imal ","`);
  expect(hover(analysis, offset).parts.at(-1).text).toBe("The decimal mark.");
});
