import { compileText } from "@clsc/analysis";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diagnosed } from "./testing/solve.ts";

const SCALE = "param p = 4 agent F { var q >= 0, <= 10 revenue r = p * q cost c = 10 * q - q^2 }";

describe("an agent with a better move is taken to its highest peak", () => {
  it.each([
    ["from a minimum", SCALE, 3, 40],
    ["from a corner", SCALE, 0, 40],
    ["with a concave cost", "agent F { var q >= 0, <= 100 revenue r = 5 * q cost c = 10 * sqrt(q) }", 1, 400],
    [
      "from an idle corner",
      "agent F { var x >= 0 var y >= 0 revenue u = x * y constraint b: x + 2 * y <= 10 }",
      0,
      12.5,
    ],
    ["along a circle", "agent F { var x var y cost c = x + y constraint k: x^2 + y^2 == 1 }", 0.7, Math.SQRT2],
    [
      "under a shared constraint",
      "agent F { var x >= 0 var y >= 0 cost c = x + y } constraint k: F.x^2 + F.y^2 >= 2",
      1,
      -Math.SQRT2,
    ],
    ["to a narrow peak", "agent F { var x >= 0, <= 10 revenue r = exp(-(x - 1)^2) + 2 * exp(-30 * (x - 8)^2) }", 1, 2],
    [
      "in each of many variables",
      "set K = 1..60 index k in K agent F { var q[k] >= 0, <= 10 revenue r[k] = q[k]^2 - k / 3 * q[k] }",
      0,
      // The sum of 100 − 10·k / 3 for k below 30.
      1450,
    ],
    [
      "where one plant should make all",
      `set K = 1..4 index k in K param a[k] = [5, 4, 3, 6]
       agent F { var q[k] >= 0 cost c[k] = a[k] * sqrt(q[k] + 1) constraint d: sum(k, q[k]) >= 99 }`,
      25,
      -(5 + 4 + 30 + 6),
    ],
  ])("%s", async (_, text, start, profit) => {
    const { solution, codes } = await diagnosed(text, { start });
    expect([solution.status, codes]).toEqual(["solved", []]);
    expect(solution.value("F.profit")).toBeCloseTo(profit, 6);
  });

  it("one rival at a time, where only one has room", async () => {
    // Alone a firm makes 5 and earns 25 − 20; side by side each would earn less than its fixed cost.
    const { solution, codes } = await diagnosed(
      `set S = 1..2 index f, g in S
       agent F[f] { var q >= 0 revenue r = (10 - sum(g, F[g].q)) * q cost c = 20 * (1 - exp(-9 * q)) }`,
      { start: 0 },
    );
    const made = [1, 2].map((firm) => solution.value("F.q", firm)).sort();
    expect([codes, made]).toEqual([[], [0, expect.closeTo(5, 6)]]);
  });

  it("at every point of a sweep, and in a sensitivity", async () => {
    const model = await compileText(SCALE);
    const { points, thresholds } = await model.sweep({ vary: { p: [-3, -1, 1, 3] }, only: ["F.q"] });
    expect(points.map(({ values, warning }) => warning ?? values["F.q"])).toEqual([0, 0, 10, 10]);
    expect(thresholds.filter(({ at }) => Math.abs(at) > 1e-6)).toEqual([]);
    expect((await model.sensitivity({ of: "F.profit", start: 0 })).derivative("p").value).toBeCloseTo(10, 8);
  });

  it("unless the checks are left out", async () => {
    expect((await diagnosed(SCALE, { start: 0, checks: "none" })).solution.value("F.q")).toBe(0);
  });
});

it("does at least as well as a grid over wavy profits with a budget", async () => {
  const model =
    await compileText(`set K = 1..6 param a[k in K] = 0 function wave(t) = (t - 2) * ((t - 2)^2 - 1.5) * ((t - 2)^2 - 4) / 3
    agent F { var x >= 0, <= 4 var y >= 0, <= 4 constraint b: x + y <= 5
      revenue r = a[1] * wave(x + a[2] / 6) + a[3] * wave(y + a[4] / 6) + a[5] * x * y / 4 + a[6] * (x - y)^2 / 8 }`);
  const wave = (t) => ((t - 2) * ((t - 2) ** 2 - 1.5) * ((t - 2) ** 2 - 4)) / 3;
  const draws = fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 6, maxLength: 6 });
  for (const drawn of fc.sample(draws, { seed: 2, numRuns: 25, unbiased: true })) {
    const a = drawn.map((each) => each / 10 + 0.05);
    let best = -Infinity;
    for (let x = 0; x <= 4; x += 1 / 16) {
      for (let y = 0; y <= Math.min(4, 5 - x); y += 1 / 16) {
        const waves = a[0] * wave(x + a[1] / 6) + a[2] * wave(y + a[3] / 6);
        best = Math.max(best, waves + (a[4] * x * y) / 4 + (a[5] * (x - y) ** 2) / 8);
      }
    }
    const solution = await model.solve({
      backend: "float64",
      set: Object.fromEntries(a.map((value, at) => [`a[${at + 1}]`, value])),
    });
    expect.soft([solution.status, solution.warnings], `${a}`).toEqual(["solved", []]);
    expect.soft(solution.value("F.profit"), `${a}`).toBeGreaterThan(best - 1e-9);
  }
});
