import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { clsc, folderWith, ROOT } from "../testing/cli.ts";

// What users' programs and stored files rely on. Add to it, but never change it, nor the files in format-1.

it.each([
  ["index.js", ["ModelError", "compile", "load"]],
  ["solver.js", ["Solver"]],
])("exports from %s just what is promised", async (entry, names) => {
  expect(Object.keys(await import(pathToFileURL(join(ROOT, "dist", entry)).href)).sort()).toEqual(names);
});

describe("a sweep stored in format 1", () => {
  const stored = join(ROOT, "test/released/format-1");
  const copy = () =>
    folderWith(Object.fromEntries(readdirSync(stored).map((name) => [name, readFileSync(join(stored, name))])));
  // The firm makes as much as the price, up to its limit of 3.
  const point = (price: number) => ({ at: { price }, values: { output: expect.closeTo(Math.min(price, 3), 8) } });
  const thresholds = [{ at: expect.closeTo(3, 8) }];

  it("is merged from a shard and a journal", async () => {
    const { stdout } = await clsc(["merge", "part-1.json", "part-2.csv", "--json"], copy());
    expect(JSON.parse(stdout)).toMatchObject({ points: [1, 2, 4, 5].map(point), thresholds });
  });

  it("is resumed", async () => {
    const sweep = ["sweep", "firm.clsc", "--vary", "price=1,2,4,5", "--shard", "2/2", "--out", "part-2.csv"];
    const { stdout } = await clsc([...sweep, "--resume", "--json"], copy());
    expect(JSON.parse(stdout)).toMatchObject({ points: [4, 5].map(point), thresholds });
  });
});
