import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CALLABLE, FUNCTIONS, SPECIAL_FORMS } from "@clsc/dsl";
import { expect, it } from "vitest";
import { DECLARATION_KEYWORDS } from "../packages/dsl/src/syntax/tokens.ts";
import { ROOT } from "./testing/cli.ts";

const page = readFileSync(join(ROOT, "docs/language.md"), "utf8");

function rowsUnder(header: string) {
  const [table] = page.slice(page.indexOf(header)).split(/\r?\n\r?\n/);
  return table.split(/\r?\n/).slice(2);
}

it("lists exactly the functions that a model may call", () => {
  const builtIn = CALLABLE.map((name) => {
    const { parameters, variadic, help } = FUNCTIONS[name];
    return { usage: `${name}(${parameters.join(", ")}${variadic ? ", ..." : ""})`, help };
  });
  const rows = [...Object.values(SPECIAL_FORMS), ...builtIn].map(({ usage, help }) => `| \`${usage}\` | ${help} |`);
  expect(rowsUnder("| function | meaning |")).toEqual(rows);
});

it("lists every kind of declaration", () => {
  const listed = rowsUnder("| declaration |").flatMap((row) => [...row.matchAll(/`(\w+)`/g)].map(([, word]) => word));
  expect(listed.sort()).toEqual([...DECLARATION_KEYWORDS].sort());
});
