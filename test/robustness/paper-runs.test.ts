import { compileText } from "@clsc/analysis";
import { describe, expect, test } from "vitest";

// The figures come from an independent NumPy solve of the printed model. A run without one must only solve.
const model = await compileText('extends "xu-cao-2016"');
const STARTS = [-5, -0.5, 0, 1, 10, 20];
const SHIPPED = [1018.6974, 1048.6658, 1077.8478, 1105.964, 1132.8373, 1158.3691, 1182.5184, 1205.2857];
const PROFIT_BY_RHO = { 100: 410659.498, 700: 395596.671, 1400: 385765.442, 1800: 369714.411 };
const PROFIT_BY_ALPHA = { 30: 395596.671, 35: 395596.671, 40: 395596.671, 75: 301919.905, 95: 249302.119 };
const steps = (first, step, count) => Array.from({ length: count }, (_, at) => first + step * at);

const RUNS = [
  ...STARTS.map((start) => [{ start }, "total_shipped", 1077.8478]),
  ...SHIPPED.map((value, at) => [{ set: { "beta[*,p2]": 0.6 + 0.05 * at } }, "total_shipped", value]),
  ...steps(100, 100, 18).map((rho) => [{ set: { "rho[p2]": rho } }, "manufacturer_profit", PROFIT_BY_RHO[rho]]),
  ...steps(30, 5, 14).map((share) => [
    { set: { "alpha[p2]": share / 100 } },
    "manufacturer_profit",
    PROFIT_BY_ALPHA[share],
  ]),
];

test.each(["newton", "interior"])("%s finishes all 46 runs of Tables I and III to V", async (method) => {
  expect(RUNS).toHaveLength(46);
  for (const [options, report, value] of RUNS) {
    const solution = await model.solve({ start: 1, ...options, method, checks: "none" });
    expect([solution.status, solution.finishedBy], JSON.stringify(options)).toEqual(["solved", method]);
    expect(solution.residual).toBeLessThanOrEqual(1e-8);
    if (value !== undefined) expect(solution.value(report) / value).toBeCloseTo(1, 6);
  }
});

describe("the paper's own methods", () => {
  test.each(STARTS.map((start) => [start, start < 10 ? 8 : 6]))(
    "Algorithm 1 from %d takes %d iterations",
    async (start, count) => {
      const solution = await model.solve({ method: "paper", start, checks: "none" });
      expect([solution.status, solution.iterations]).toEqual(["solved", count]);
      expect(solution.value("total_shipped")).toBeCloseTo(1077.8478, 3);
    },
  );

  test.each([8504, 3687, 2150, 1428, 1026, 775, 609, 492, 407, 343].map((count, at) => [(at + 1) / 100, count]))(
    "projection with a step of %d takes %d iterations",
    async (tau, count) => {
      const solution = await model.solve({ method: "projection", tau, checks: "none" });
      expect([solution.status, solution.iterations]).toEqual(["solved", count]);
    },
  );

  test("a short projection step at a wrong point is no solution", async () => {
    expect((await model.solve({ method: "projection", tau: 0.17, checks: "none" })).status).toBe("stalled");
  });
});
