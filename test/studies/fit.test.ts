import { compileText } from "@clsc/analysis";
import { describe, expect, it } from "vitest";
import { codesOf, curve, FIRM, rowsOf, valuesOf } from "./testing/studied.ts";

const near = (values: number[], digits = 6) => values.map((value) => expect.closeTo(value, digits));

// By the normal equations the line is 0.9 + 1.9x, with s² = 0.35, Σ(x − 1.5)² = 5 and Σx² = 14.
const LINE = rowsOf([0, 1, 2, 3], (_, at) => [1, 3, 4, 7][at]);

it("gives the estimates, errors and correlation of a straight line", async () => {
  const fit = await (await curve("a + b * x", "a = 0, b = 0, x = 0")).fit({ to: LINE, estimate: ["a", "b"] });
  expect([fit.status, fit.observations, fit.warnings]).toEqual(["fitted", 4, []]);
  expect([...valuesOf(fit), fit.sumOfSquares]).toEqual(near([0.9, 1.9, 0.7], 9));
  expect(fit.estimates.map(({ standardError }) => standardError)).toEqual(near([Math.sqrt(0.245), Math.sqrt(0.07)], 9));
  expect(fit.correlations[0][1]).toBeCloseTo(-1.5 / Math.sqrt(3.5), 9);
  expect(fit.comparisons[3]).toEqual({
    scenario: "4",
    row: 3,
    result: "y",
    observed: 7,
    fitted: expect.closeTo(6.6, 9),
  });
});

it("weighs each difference by its observation", async () => {
  const fit = await (await curve("a", "a = 5")).fit({ to: [{ y: 1 }, { y: 2 }], estimate: ["a"], relative: true });
  expect(valuesOf(fit)).toEqual(near([(1 + 1 / 2) / (1 + 1 / 4)]));
});

it("stops at a bound, and fits the rest around it", async () => {
  const model = await curve("a + b * x", "a = 0, b = 0, x = 0");
  const fit = await model.fit({ to: LINE, estimate: { a: {}, b: { high: 1 } } });
  expect(fit.estimate("b")).toMatchObject({ value: 1, atBound: true, standardError: null });
  expect(fit.estimate("a")).toMatchObject({ value: expect.closeTo(2.25, 8), atBound: false });
});

it("names what the data cannot tell apart or do not touch, and keeps the others' errors", async () => {
  const model = await curve("a + b * c * x + 0 * d", "a = 0, b = 1, c = 1, d = 1, x = 0");
  const fit = await model.fit({ to: LINE, estimate: ["a", "b", "c", "d"] });
  const [a, b, c] = valuesOf(fit);
  expect([a, b * c]).toEqual(near([0.9, 1.9]));
  expect(fit.estimates.map(({ standardError }) => standardError)).toEqual([
    ...near([Math.sqrt(0.245)]),
    null,
    null,
    null,
  ]);
  expect(fit.warnings.map(({ code, message }) => `${code}: ${message}`)).toEqual([
    expect.stringMatching(/^not-identified: d is/),
    expect.stringMatching(/^not-identified: b and c are/),
  ]);
});

it("has no standard error where no observation is left over", async () => {
  const fit = await (await curve("a^3", "a = 1")).fit({ to: [{ y: 8 }], estimate: ["a"] });
  expect(fit.estimates).toMatchObject([{ value: expect.closeTo(2, 10), standardError: null }]);
});

it("fits a curve from a far start, in units far apart", async () => {
  const to = rowsOf([50, 60, 70, 80, 90, 100, 110, 120], (x) => 0.005 * Math.exp(6000 / (x + 350)));
  const model = await curve("a * exp(b / (x + c))", "a = 0.02, b = 4000, c = 250, x = 50");
  const [a, b, c] = valuesOf(await model.fit({ to, estimate: ["a", "b", "c"] }));
  expect([a / 0.005, b / 6000, c / 350]).toEqual(near([1, 1, 1]));
});

it.each([
  ["where nothing has a slope", "a * (1 - exp(-b * x))", { a: 0, b: 0 }, [200, 0.5]],
  ["that is far too small", "a + b * x", { a: 1, b: 1 }, [3e18, 1e18]],
  ["that is far too large", "a * exp(b * x)", { a: 1, b: 4 }, [3, 0.5]],
])("fits from a start %s", async (_, formula, set, [a, b]) => {
  const model = await curve(formula, "a = 0, b = 0, x = 0");
  const { points } = await model.sweep({ set: { a, b }, vary: { x: [1, 2, 3, 5, 8] }, thresholds: "none" });
  const fit = await model.fit({
    to: points.map(({ at, values }) => ({ ...at, ...values })),
    set,
    estimate: ["a", "b"],
  });
  expect([fit.estimate("a").value / a, fit.estimate("b").value / b]).toEqual(near([1, 1]));
});

it("does not call it fitted while a long valley still leads down", async () => {
  const to = rowsOf([1, 2, 3, 5, 8], (x) => 3 * Math.exp(x / 2));
  const model = await curve("a * exp(b * x)", "a = 1, b = 5, x = 0");
  expect((await model.fit({ to, estimate: ["a", "b"], maxIterations: 60 })).status).toBe("iteration-limit");
});

it("fits a power at 0, where its slope by the exponent has no formula", async () => {
  const to = rowsOf([0, 1, 4, 9], (x) => 2 * Math.sqrt(x));
  const fit = await (await curve("a * x^b", "a = 1, b = 1, x = 1")).fit({ to, estimate: ["a", "b"] });
  expect(valuesOf(fit)).toEqual(near([2, 0.5]));
});

describe("at thresholds", () => {
  const sold = (pairs: number[][]) => pairs.map(([price, output]) => ({ price, output }));

  it("finds a capacity that binds in no row at the start", async () => {
    const to = sold([
      [9, 3],
      [13, 5],
      [21, 6],
      [31, 6],
    ]);
    const fit = await (await compileText(FIRM)).fit({ to, estimate: ["unit", "capacity"] });
    expect([valuesOf(fit), fit.warnings]).toEqual([near([3, 6]), []]);
  });

  it("follows a threshold on which the best fit lies", async () => {
    // The middle row wants more of both. With 2·capacity = 14 − unit, the sum is (c − 5)² + (c − 8)² + (c − 5)².
    const to = sold([
      [10, 3],
      [14, 8],
      [30, 5],
    ]);
    for (const set of [
      { unit: 0, capacity: 9 },
      { unit: 7, capacity: 2 },
    ]) {
      const fit = await (await compileText(FIRM)).fit({ to, set, estimate: ["unit", "capacity"] });
      expect(valuesOf(fit)).toEqual(near([2, 6], 5));
    }
  });
});

describe("where there is no equilibrium", () => {
  const ROOT = "param a = 9 param b = 0 param x = 0 var y condition e: y == sqrt(a) complements y report z = b + y * x";

  it("backs off", async () => {
    const fit = await (await compileText(ROOT)).fit({ to: [{ y: 0.1 }], estimate: ["a"] });
    expect([valuesOf(fit), fit.warnings]).toEqual([near([0.01], 9), []]);
  });

  it("fits the others along an edge, and says so", async () => {
    const to = [
      { x: 0, z: 5 },
      { x: 1, z: 3 },
      { x: 2, z: 1 },
    ];
    const fit = await (await compileText(ROOT)).fit({ to, estimate: ["a", "b"] });
    expect([valuesOf(fit), codesOf(fit)]).toEqual([near([0, 3], 4), ["at-edge"]]);
  });

  it("names the row that has none at the start", async () => {
    const model = await compileText("param a = 1 param x = 0 var y start 1 condition e: y^2 == a - x complements y");
    const fit = await model.fit({
      to: [
        { x: 0, y: 2 },
        { scenario: "dry", x: 3, y: 1 },
      ],
      estimate: ["a"],
    });
    expect([fit.status === "fitted", fit.sumOfSquares]).toEqual([false, null]);
    expect(fit.errors[0].message).toContain("'dry'");
  });
});

it("warns where what was observed is not unique, and only there", async () => {
  const model = await compileText('extends "xu-cao-2016"');
  const codes = async (row) => codesOf(await model.fit({ to: [row], estimate: ["demand_base[p2]"] }));
  expect(await codes({ total_shipped: 1100 })).toEqual([]);
  expect(await codes({ total_shipped: 1100, "ship[m1,r1,p2]": 150 })).toEqual(["not-unique"]);
});

it("takes a better peak where an agent has two", async () => {
  // The peaks are near ±a, and the tilt says which is higher.
  const model = await compileText(`param a = 1 param tilt = 0
    agent A { var q >= -9, <= 9, start 1  revenue r = tilt * q * (3 * a^2 - q^2) - (q^2 - a^2)^2 } report y = A.q`);
  const fit = await model.fit({
    to: [
      { tilt: 0.1, y: 2 },
      { tilt: -0.1, y: -2 },
    ],
    estimate: ["a"],
  });
  expect([...valuesOf(fit), fit.sumOfSquares]).toEqual(near([2, 0]));
});

it("fits a game in stages", async () => {
  // The leader sells (a − 2c + d) / 2, and the follower (a + 2c − 3d) / 4.
  const model = await compileText(`param a = 20 param c = 1 param d = 1 param rent = 3
    let price = a - Leader.q - Follower.q
    agent Leader stage 1 { var q >= 0  revenue r = (price - c) * q - rent }
    agent Follower { var q >= 0  revenue r = (price - d) * q }`);
  const to = [20, 30, 40].map((a, at) => ({
    a,
    "Leader.q": (a - 6) / 2 + [0.1, -0.2, 0.1][at],
    "Follower.q": (a + 2) / 4,
  }));
  const fit = await model.fit({ to, estimate: ["c", "d", "rent"] });
  expect([valuesOf(fit), codesOf(fit)]).toEqual([near([4, 2, 3]), ["not-identified"]]);
  // (JᵀJ)⁻¹ has 13/12 at c, and s² is 0.06 / 4.
  expect(fit.estimate("c").standardError).toBeCloseTo(Math.sqrt((0.015 * 13) / 12), 5);
});

it("takes rows that change the model's sets, and estimates that other parameters follow", async () => {
  const model = await compileText(`param n = 2 set S = 1..n index i, h in S param c = 1 param unit = 2 * c
    agent Firm[i] { var q >= 0  revenue r = (20 - sum(h, Firm[h].q) - unit) * q } report total = sum(i, Firm[i].q)`);
  const to = [1, 3, 7].map((n) => ({ n, total: (12 * n) / (n + 1) }));
  expect(valuesOf(await model.fit({ to, estimate: ["c"] }))).toEqual(near([4]));
  await expect(model.fit({ to: [{ total: 3 }], estimate: ["n"] })).rejects.toThrow("cannot be estimated");
});

it("says when a limit has ended it", async () => {
  const model = await curve("exp(a)", "a = 9");
  const options = { to: [{ y: 1 }, { y: 2 }], estimate: ["a"] };
  expect(await model.fit({ ...options, maxIterations: 2 })).toMatchObject({ status: "iteration-limit", iterations: 2 });
  const stop = new AbortController();
  expect((await model.fit({ ...options, signal: stop.signal, onProgress: () => stop.abort() })).status).toBe(
    "interrupted",
  );
});

it.each([
  [{ to: [{ total_shiped: 1 }] }, /names no parameter or result[\s\S]*Did you mean 'total_shipped'/],
  [{ to: [{ "alfa[p2]": 1, "aplha[p2]": 1 }] }, /'alfa\[p2\]' names no/],
  [{ to: [{ "aplha[p2]": 1 }] }, /Did you mean 'alpha'/],
  [{ to: [{ virgin_total: 1 }] }, /several elements/],
  [{ to: [{ "virgin_total[p3]": 1 }] }, /no element virgin_total\[p3\]/],
  [{ to: [{ "alpha[p3]": 1, total_shipped: 1 }] }, /'p3' is not in Products/],
  [{ to: [{ "rho[p2]": 1, total_shipped: 1 }] }, /cannot be estimated/],
  [{ to: [{ total_shipped: 0 }], relative: true }, /cannot be divided/],
  [{ to: [] }, /has no rows/],
  [{ to: "absent.csv" }, /no file absent.csv/],
  [{ estimate: ["rho"] }, /1 observation, fewer than the 2 estimates/],
  [{ estimate: ["rho", "rho[*]"] }, /estimated twice/],
  [{ estimate: { "rho[p2]": { low: 0, high: 10 } } }, /starts from 700, which is outside its bounds 0:10/],
  [{ estimate: { "rho[p2]": { low: 900, high: 10 } } }, /the lower first/],
  [{ estimate: ["total_shipped"] }, /not a parameter/],
])("refuses %j", async (options, words) => {
  const model = await compileText('extends "xu-cao-2016"');
  await expect(model.fit({ to: [{ total_shipped: 1000 }], estimate: ["rho[p2]"], ...options })).rejects.toThrow(words);
});
