import { readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";

// The limits on iterations are those that the benchmark's hand-written peers need.
const NATIONAL = 'extends "national-network"';
const SIZES = { plants: 10, stores: 40, markets: 250, products: 4 };
const QUICKLY = { backend: "float64", checks: "none" };

test("a network of 53,890 variables needs no fallback", async () => {
  const solution = await (await compileText(NATIONAL, { set: SIZES })).solve({ ...QUICKLY, only: ["total_shipped"] });
  expect(solution.value("total_shipped")).toBeCloseTo(41693.426045, 5);
  expect(solution.finishedBy).toBe("newton");
  expect(solution.iterations).toBeLessThanOrEqual(21);
});

test("a fine obstacle problem needs no fallback", async () => {
  const text = readFileSync(new URL("../problems/obstacle.clsc", import.meta.url), "utf8");
  const solution = await (await compileText(text, { set: { side: 150 } })).solve({ ...QUICKLY, only: [] });
  expect([solution.status, solution.finishedBy]).toEqual(["solved", "newton"]);
  expect(solution.iterations).toBeLessThanOrEqual(40);
});

test("a network with linear costs goes straight to the interior point", async () => {
  const text = `${NATIONAL}
    extend Manufacturer[i] {
      override cost haulage[j, l] = haul[i, j] * ship[i, j, l]
      override cost collection[k, l] = pick_up[k, i] * back[k, i, l]
    }
    extend Retailer[j] { override cost delivery[k, l] = deliver[j, k] * sell[j, k, l] }`;
  const phases = new Set();
  const model = await compileText(text, { set: { ...SIZES, markets: 100, products: 1 } });
  const solution = await model.solve({ ...QUICKLY, only: [], onIteration: ({ phase }) => phases.add(phase) });
  expect([solution.status, ...phases]).toEqual(["solved", "interior"]);
});
