import { compileText } from "@clsc/analysis";
import { describe, expect, it } from "vitest";
import { bytesOf, documentOf, texts } from "../testing/models.ts";
import { sheetsOf } from "../testing/workbook.ts";
import { sensitivityFile } from "./file.ts";

// x = a² / b = 3, whose elasticities are 2 and −1.
const MODEL = `param b = 3  param a = 3  param n = 2  set S = 1..n
  var x  condition c: b * x == a^2 complements x  report r = x  report gap = a - b`;

async function file(of: string, format: Parameters<typeof sensitivityFile>[1]) {
  const model = await compileText(MODEL);
  return sensitivityFile((await model.sensitivity({ of, backend: "float64" })).toJSON(), format, model);
}

describe("a sensitivity's files", () => {
  it("list each derivative, or why there is none", async () => {
    const { Derivatives } = sheetsOf(await bytesOf(await file("r", "xlsx")));
    expect(Derivatives.slice(1)).toEqual([
      ["a", 3, expect.closeTo(2), expect.closeTo(2)],
      ["b", 3, expect.closeTo(-1), expect.closeTo(-1)],
      ["n", 2, "the parameter shapes the model"],
    ]);
    expect([...(await file("r", "csv"))].join("")).toMatch(
      /^parameter,.*\nclsc\.hash,,,,\w{64}\n.*\nn,2,,,the parameter/s,
    );
  });

  it("draw the longest bar first, to scale and on its sign's side", async () => {
    const bars = [...documentOf(await file("r", "html")).querySelectorAll('[aria-label="bar"] rect')];
    const [a, b] = bars.map((bar) => ["x", "width"].map((name) => Number(bar.getAttribute(name))));
    expect([bars.length, a[1] / b[1], b[0] + b[1] - a[0]]).toEqual([2, expect.closeTo(2), expect.closeTo(0)]);
  });

  it("draw derivatives where the result is 0, and so has no elasticity", async () => {
    expect(texts(documentOf(await file("gap", "html")), "figure text")).toContain(
      "Change in gap for each unit of the parameter",
    );
  });
});
