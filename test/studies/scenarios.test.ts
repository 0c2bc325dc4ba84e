import { compileText } from "@clsc/analysis";
import { fitFile, sweepFile } from "@clsc/report";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { FIRM } from "./testing/studied.ts";

const textOf = (pieces) => [...pieces].join("");

it("keeps the model's value in an empty cell, and gives each change from the first row", async () => {
  const files = { "s.csv": "scenario,price,capacity\ntoday,,\nboom,20,\ncapped,,1\nfree,,inf\n" };
  const sweep = await (await compileText(FIRM, { files })).sweep({ scenarios: "s.csv", set: { price: 12 } });
  expect(sweep.points.map(({ name, at, changes }) => [name, at, changes.output])).toEqual([
    ["today", { price: 12, capacity: 100 }, 0],
    ["boom", { price: 20, capacity: 100 }, expect.closeTo(4, 7)],
    ["capped", { price: 12, capacity: 1 }, expect.closeTo(-4, 7)],
    ["free", { price: 12, capacity: Infinity }, 0],
  ]);
  const json = sweep.toJSON();
  expect([json.overrides, json.scenarios[3]]).toEqual([{ price: 12 }, { name: "free", set: { capacity: "inf" } }]);
  expect(textOf(sweepFile(json, "csv"))).toMatch(
    /^scenario,price,capacity,status,output,change in output,.*\ntoday,12,100,solved,/,
  );
  expect(textOf(sweepFile(json, "tex"))).toContain("\\quad in per cent &  & +80\\% & $-$80\\% &  \\\\");
  const workbook = Object.values(unzipSync(Buffer.concat([...sweepFile(json, "xlsx")] as Uint8Array[])));
  expect(workbook.map((part) => strFromU8(part)).join("")).toContain("boom: change in %");
});

it("goes on past a scenario with no equilibrium, and names it", async () => {
  const scenarios = [{ scenario: "ruin", capacity: -1 }, { price: 4 }];
  const sweep = await (await compileText(FIRM)).sweep({ scenarios });
  expect([sweep.status, sweep.series("output"), sweep.points[1].changes]).toEqual([
    "incomplete",
    [Number.NaN, expect.closeTo(1, 7)],
    undefined,
  ]);
  expect(sweep.warnings[0].message).toContain("the scenario 'ruin'");
  for (const format of ["html", "tex"] as const)
    expect(textOf(sweepFile(sweep.toJSON(), format))).toContain("No equilibrium was found for ruin");
});

it("keeps users' text as text in pages and in LaTeX", async () => {
  const model = await compileText(FIRM);
  const scenario = "<b>50% & \\more_{x}</b>";
  const sweep = (await model.sweep({ scenarios: [{ price: 9 }, { scenario, price: 4 }] })).toJSON();
  const fit = (await model.fit({ to: [{ scenario, output: 3 }, { output: 4 }], estimate: ["unit"] })).toJSON();
  for (const page of [sweepFile(sweep, "html", model), fitFile(fit, "html", model)].map(textOf)) {
    expect(page).toContain("&#60;b&#62;50% &#38; \\more_{x}");
    expect(page).not.toMatch(/<b>|NaN|undefined/);
  }
  expect(textOf(sweepFile(sweep, "tex"))).toContain("50\\% \\& \\textbackslash{}more\\_\\{x\\}");
});

it.each([
  ["scenario,prise\na,1\n", /s\.csv, row 1, column B: .*'prise'[\s\S]*Did you mean 'price'/],
  ["scenario,output\na,1\n", /'output' is not a parameter/],
  ["scenario,price\na,1\na,2\n", /two scenarios named 'a'/],
  ["scenario,price\na,1\nb,dear\n", /s\.csv, row 3.*dear/],
  ["senario,price\na,1\n", /column A: .*'senario'[\s\S]*Did you mean 'scenario'/],
  ["scenario\na\n", /sets no parameter/],
])("refuses the table %j", async (text, words) => {
  const model = await compileText(FIRM, { files: { "s.csv": text } });
  await expect(model.sweep({ scenarios: "s.csv" })).rejects.toThrow(words);
});
