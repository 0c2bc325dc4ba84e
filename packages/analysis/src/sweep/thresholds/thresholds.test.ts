import fc from "fast-check";
import { expect, it } from "vitest";
import { compileText } from "../../load/load.ts";
import { MERIT_ORDER, tiedMarket } from "../../study/testing/markets.ts";
import type { Sweep, SweepOptions } from "../api.ts";

const paper = await compileText('extends "xu-cao-2016"');

async function sweepOf(text: string, vary: SweepOptions["vary"]) {
  return (await compileText(text)).sweep({ vary });
}

function expectAt({ thresholds, unsearched }: Sweep, values: number[], accuracy = 1e-8) {
  expect(unsearched).toEqual([]);
  expect(thresholds.length).toBe(values.length);
  for (const [k, value] of values.entries())
    expect(Math.abs(thresholds[k].at - value)).toBeLessThanOrEqual(accuracy * Math.abs(value));
}

it.each([
  ["alpha[p2]", { from: 0.3, to: 0.95, step: 0.05 }, 0.43118455],
  ["alpha[p2]", { from: 0.95, to: 0.3, step: -0.001 }, 0.43118455],
  ["alpha[p2]", [0.9, 0.1, 0.43118455], 0.43118455],
  ["rho[p2]", { from: 100, to: 1800, step: 100 }, 1321.29243],
])("finds the paper's one threshold in %s over %j, although its flows are not unique", async (name, values, at) => {
  const sweep = await paper.sweep({ vary: { [name]: values } });
  expectAt(sweep, [at]);
  expect(sweep.thresholds[0].message).toBe(
    "Manufacturer.take_back[m1,p2] and Manufacturer.take_back[m2,p2] start to bind",
  );
});

it("finds it exactly from a rough method too", async () => {
  expectAt(await paper.sweep({ vary: { "alpha[p2]": [0.3, 0.6] }, method: "paper" }), [0.43118455]);
});

it("makes one threshold of all the flows that start together", async () => {
  // The first unit of p1 costs 0.88 of virgin output at 1, and 0.2 of a return at 5 + 0.4 * 600 + 0.6 * 2.
  const firstUnit = 0.88 + 0.2 * (5 + 0.4 * 600 + 0.6 * 2);
  const sweep = await paper.sweep({ vary: { "demand_base[p1]": { from: 200, to: 10, step: -10 } } });
  expectAt(sweep, [(1 + 0.2) * firstUnit]);
  expect(sweep.thresholds[0].changes.filter(({ name }) => name.startsWith("ship"))).toHaveLength(4);
});

it.each([
  ["a straight margin", "x - t + 1 / 3", [-1, 1], [1 / 3]],
  ["a curved one", "x + 2 - exp(3 * t)", [-1, 1], [Math.LN2 / 3]],
  ["a square root", "x^2 - t + 1 / 7", [-1, 1], [1 / 7]],
  ["a tangent", "sqrt(x) - t + 1 / 7", [-1, 1], [1 / 7]],
  ["a weak effect", "x + 1000 - (1000 + 1 / 7000) + t / 1000", [-1, 1], [1 / 7]],
  ["a tiny value", "x - t + 1e-8 / 3", [0, 1e-6, 1, 1e6], [1e-8 / 3]],
  ["a huge value", "x / 1000 - t + 1e9 / 3", [0, 1e12], [1e9 / 3]],
  ["zero", "x + 10 - 10 * exp(t)", [-1, 0.7], [0]],
  ["a point of the sweep", "x - t + 2", [0, 1, 2, 3], [2]],
  ["an end of the sweep, which is left out", "x - t + 2", [2, 3], []],
  ["a change that is undone within the step", "x + (t - 1) * (t - 1.5)", [0, 3], [1, 1.5]],
  ["a variable that nothing presses", "x - max(0, t - 0.3)", [-1, 1], [0.3]],
  ["a parameter that a test uses", "x - (if t > 2 then 2 * t - 2 else t) + 1.1", [0, 0.7, 3], [1.1]],
])("locates %s", async (_, condition, values, expected) => {
  expectAt(await sweepOf(`param t = 0 var x >= 0 condition c: ${condition} complements x`, { t: values }), expected);
});

it("tells apart two thresholds that differ in the eighth digit", async () => {
  const text = `param t = 0 var x >= 0 var y >= 0
    condition a: x - t + 1.2345 complements x
    condition b: y - t + 1.2345001 + x / 2 complements y`;
  expectAt(await sweepOf(text, { t: [0, 3] }), [1.2345, 1.2345002]);
});

it("locates the switches of a linear model, where flows or duals jump", async () => {
  const byNeed = await sweepOf(MERIT_ORDER, { need: { from: -2, to: 10, step: 1 } });
  expect(byNeed.thresholds.map(({ at, message }) => [at, message])).toEqual([
    [0, "Buyer.cover starts to bind; Buyer.a leaves its lower bound"],
    [6, "Buyer.b and Buyer.c leave their lower bounds; Buyer.a reaches its upper bound"],
  ]);
  for (const cheap of [
    [0.5, 7],
    [1, 2, 3, 4],
  ]) {
    const { thresholds } = await sweepOf(MERIT_ORDER, { cheap });
    expect(thresholds.map(({ at, message }) => [at, message])).toEqual([
      [3, "Buyer.a leaves its upper bound; Buyer.a reaches its lower bound"],
    ]);
  }
});

it("searches a step as far as the equilibria reach", async () => {
  const text = "param t = 0 agent A { var x <= 5  cost c = (x - 2)^2  constraint floor: x >= t }";
  for (const t of [
    [0, 9],
    [9, 0],
  ]) {
    const { thresholds, unsearched } = await sweepOf(text, { t });
    expect(thresholds.map(({ at, message }) => [at, message])).toEqual([[2, "A.floor starts to bind"]]);
    expect(unsearched).toEqual([{ from: expect.closeTo(5, 1), to: 9, reason: "unsolved" }]);
  }
});

it("loses no threshold that falls on a point of a fine sweep", async () => {
  const text = "param t = 0 agent A { var x >= 0 var y >= 0  cost c = (x + y)^2 + (t - 5.125) * (x + y) }";
  expectAt(await sweepOf(text, { t: { from: 4, to: 6, step: 0.001 } }), [5.125]);
  expectAt(await sweepOf(text, { t: { from: 6, to: 4, step: -0.001 } }), [5.125]);
});

it("does not take a jump for a threshold", async () => {
  const sweep = await sweepOf("param t = 0 var x >= 0 condition c: x - floor(t) + 0.5 complements x", {
    t: [0.2, 1.7],
  });
  expect(sweep.thresholds).toEqual([]);
  expect(sweep.unsearched).toEqual([{ from: expect.closeTo(1, 8), to: expect.closeTo(1, 8), reason: "jump" }]);
});

it("says where it has left a large model's step out", async () => {
  const text = "param t = 0 set S = 1..2000 index i in S var x[i] >= 0 condition c[i]: x[i] - t + i complements x[i]";
  const sweep = await sweepOf(text, { t: [0.5, 2.5, 1999.5] });
  expect(sweep.thresholds.map(({ at }) => at)).toEqual([1, 2]);
  expect(sweep.unsearched).toEqual([{ from: 2.5, to: 1999.5, reason: "too-many" }]);
  expect(sweep.warnings[0].fix).toContain("--thresholds all");
});

it("finds the same thresholds among many equilibria, whatever the points and their direction", async () => {
  const names = fc.constantFrom("choke[1]", "choke[*]", "capacity[1]", "unit[1]", "haul[1,1]");
  const changesOf = ({ thresholds }: Sweep) =>
    thresholds.map(({ changes }) => changes.map(({ name, change }) => `${name} ${change}`).sort());
  await fc.assert(
    fc.asyncProperty(tiedMarket, names, async (text, name) => {
      const model = await compileText(text);
      const whole = await model.sweep({ vary: { [name]: { from: 0, to: 12, step: 1 } } });
      const coarse = await model.sweep({ vary: { [name]: [12, Math.PI, 0] } });
      expectAt(
        coarse,
        whole.thresholds.map(({ at }) => at),
      );
      expect(changesOf(coarse)).toEqual(changesOf(whole));
    }),
    { seed: 1, numRuns: 25 },
  );
});
