import { compileText } from "@clsc/analysis";
import { expect, it } from "vitest";
import { codesOf, curve, FIRM } from "./testing/studied.ts";

const Z95 = 1.6448536269514722;

it.each([
  ["uniform(2,6)", 4, 4 / Math.sqrt(12), 5.8],
  ["normal(-3, 2)", -3, 2, -3 + 2 * Z95],
  ["lognormal(1,0.25)", Math.exp(1.03125), Math.exp(1.03125) * Math.sqrt(Math.expm1(0.0625)), Math.exp(1 + 0.25 * Z95)],
  ["triangular(0,1,4)", 5 / 3, Math.sqrt(13 / 18), 4 - Math.sqrt(0.6)],
])("draws from %s far more evenly than chance", async (law, mean, sd, upper) => {
  const sweep = await (await curve("a", "a = 0")).sweep({ draw: { a: law }, draws: 1000 });
  const { y } = sweep.summary;
  expect(Math.abs(y.mean - mean)).toBeLessThan((0.3 * sd) / Math.sqrt(1000));
  expect([y.sd / sd, (y.quantiles["0.95"] - upper) / sd]).toEqual([expect.closeTo(1, 1.5), expect.closeTo(0, 1)]);
  expect(y.histogram.counts.reduce((sum, count) => sum + count)).toBe(1000);
});

it("states a sampling error of the size of the true one", async () => {
  const model = await curve("a * b^2", "a = 0, b = 0");
  let [stated, actual] = [0, 0];
  for (let seed = 1; seed <= 40; seed++) {
    const { y } = (await model.sweep({ draw: { a: "uniform(0,1)", b: "uniform(0,1)" }, draws: 100, seed })).summary;
    stated += y.standardErrors.mean ** 2;
    actual += (y.mean - 1 / 6) ** 2;
  }
  expect(Math.abs(Math.log(stated / actual) / 2)).toBeLessThan(0.3);
});

it("gives the indices of Ishigami's function, and the same draws as without them", async () => {
  const model = await curve("1000 + sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)", "a = 0, b = 0, c = 0");
  const law = `uniform(${-Math.PI},${Math.PI})`;
  const options = { draw: { a: law, b: law, c: law }, draws: 2000 };
  const { summary, points } = await model.sweep({ ...options, shares: true });
  const [own, wave, joint] = [(1 + Math.PI ** 4 / 50) ** 2 / 2, 49 / 8, (0.08 * Math.PI ** 8) / 225];
  const exact = { a: [own, own + joint], b: [wave, wave], c: [0, joint] };
  for (const [name, parts] of Object.entries(exact)) {
    const { first, total } = summary.y.shares[name];
    expect([first, total]).toEqual(parts.map((part) => expect.closeTo(part / (own + wave + joint), 1.3)));
  }
  expect(points).toHaveLength(10_000);
  const fewer = await model.sweep({ ...options, draws: 20 });
  expect(fewer.points).toEqual(points.slice(0, 20));
  expect((await model.sweep({ ...options, draws: 20, seed: 1 })).points[0].at).not.toEqual(points[0].at);
});

it("has no shares for a result that does not vary", async () => {
  const sweep = await (await compileText(FIRM)).sweep({
    draw: { capacity: "uniform(50,60)" },
    draws: 16,
    shares: true,
  });
  expect(sweep.summary.output).toMatchObject({ sd: 0, shares: { capacity: { first: null, total: null } } });
});

it("counts the draws that have no equilibrium or no value", async () => {
  const model = await compileText(
    "param a = 1 var x >= 0, <= a condition e: x - 9 complements x report y = x report z = sqrt(x - 1)",
  );
  const sweep = await model.sweep({ draw: { a: "uniform(-1,3)" }, draws: 64 });
  expect([sweep.status, sweep.unsolved, sweep.summary.y.count, sweep.summary.z.count]).toEqual([
    "incomplete",
    16,
    48,
    32,
  ]);
  expect(sweep.summary.y.mean).toBeCloseTo(1.5, 1);
  expect(codesOf(sweep)).toEqual(expect.arrayContaining(["unsolved-points", "undefined-draws"]));
});

it("finds each draw's best peak", async () => {
  const model = await compileText(`param tilt = 0
    agent A { var q >= -9, <= 9, start 1  revenue r = tilt * q * (3 - q^2) - (q^2 - 1)^2 } report y = A.q`);
  const { points } = await model.sweep({ draw: { tilt: "uniform(-0.1,0.2)" }, draws: 450 });
  expect(
    points.filter(({ at, values }) => Math.abs(values.y - Math.sign(at.tilt)) > 1e-6 && Math.abs(at.tilt) > 1e-4),
  ).toEqual([]);
});

it("notices the rare draws at which a profit stops being concave", async () => {
  const model = await compileText(
    "param s = 1 agent A { var q >= -1, <= 1, start 0  cost c = s * q^2 } report y = abs(A.q)",
  );
  const { points } = await model.sweep({ draw: { s: "uniform(-0.003,1)" }, draws: 2000 });
  const convex = points.filter(({ at }) => at.s < -1e-4).map(({ values }) => values.y);
  expect([convex.length > 2, new Set(convex)]).toEqual([true, new Set([1])]);
});

it.each([
  [{ draw: { unit: "normal(1,-2)" } }, "standard deviation is negative"],
  [{ draw: { unit: "lognormal(700,50)" } }, "of the logarithm"],
  [{ draw: { unit: "uniform(2,1)" } }, "LOW is above HIGH"],
  [{ draw: { unit: "triangular(0,5,1)" } }, "MODE"],
  [{ draw: { unit: "normal(1)" } }, "takes 2 numbers"],
  [{ draw: { unit: "normal(1,)" } }, "not a finite number"],
  [{ draw: { unit: "norml(1,2)" } }, "Did you mean 'normal'"],
  [{ draw: { units: "normal(1,2)" } }, "Did you mean 'unit'"],
  [{ draws: undefined }, "number of draws is missing"],
  [{ draws: 400_000, shares: true }, "333,333 draws at most"],
  [{ seed: -1 }, "seed must be"],
  [{ vary: { price: [1] } }, "cannot be combined"],
  [{ draw: undefined, vary: { price: [1] } }, "only with --draw"],
])("refuses %j", async (options, words) => {
  const model = await compileText(FIRM);
  await expect(model.sweep({ draw: { unit: "normal(1,2)" }, draws: 10, ...options })).rejects.toThrow(words);
});
