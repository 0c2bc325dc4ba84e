import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileText } from "../load/load.ts";
import type { Model, Overrides } from "../solve/api.ts";
import { MERIT_ORDER, tiedMarket } from "../study/testing/markets.ts";

const paper = await compileText('extends "xu-cao-2016"');

/** Each derivative that is given must be the slope on both sides. Returns how many were compared. */
async function compareWithDifferences(model: Model, of: string, set: Overrides = {}, every = 1) {
  const { value, derivatives } = await model.sensitivity({ of, set });
  const given = derivatives.filter((each) => each.value !== null).filter((_, at) => at % every === 0);
  for (const { parameter, at, value: slope } of given) {
    for (const step of [1e-6, -1e-6].map((share) => share * (Math.abs(Number(at)) || 1))) {
      const changed = { ...set, [parameter]: Number(at) + step };
      const only = [of.split("[")[0]];
      const moved = await model.solve({ set: changed, only, backend: "float64", checks: "none", tolerance: 1e-12 });
      const change = Number(slope) * step;
      const allowed = 1e-4 * Math.abs(change) + 1e-11 * (1 + Math.abs(Number(value)));
      expect(Math.abs(moved.value(of) - Number(value) - change), parameter).toBeLessThan(allowed);
    }
  }
  return given.length;
}

async function slopes(text: string, of: string, set?: Overrides) {
  const { derivatives } = await (await compileText(text)).sensitivity({ of, set });
  return Object.fromEntries(derivatives.map((each) => [each.parameter, each.reason ?? Number(each.value?.toFixed(7))]));
}

const equation = (data: string, relation: string) => `${data} var x condition e: ${relation} complements x`;

describe("on the paper's model, whose flows are not unique", () => {
  it.each([
    ["manufacturer_profit", {}, "rho[p2]", -17.998951, 6],
    ["total_shipped", {}, "rho[p2]", -0.10199332, 8],
    ["manufacturer_profit", { "alpha[p2]": 0.6 }, "alpha[p2]", -314438.3, 1],
  ])("gives the independent derivative of %s under %j", async (of, set, parameter, expected, digits) => {
    for (const method of ["newton", "paper"] as const)
      expect((await paper.sensitivity({ of, set, method })).derivative(parameter).value).toBeCloseTo(expected, digits);
  });

  it("ranks by the size of the elasticity", async () => {
    const result = await paper.sensitivity({ of: "manufacturer_profit" });
    expect(result.derivative("rho[p2]").elasticity).toBeCloseTo((-17.998951 * 700) / 395596.671, 8);
    const sizes = result.derivatives.map(({ elasticity }) =>
      elasticity === null ? -1 : Math.fround(Math.abs(elasticity)),
    );
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  });

  it("agrees with finite differences, on both sides of the threshold", async () => {
    expect(await compareWithDifferences(paper, "manufacturer_profit")).toBe(28);
    expect(await compareWithDifferences(paper, "buy_back[k1,p2]", { "alpha[p2]": 0.6 })).toBeGreaterThanOrEqual(28);
  });

  it("has none at the threshold, but only for what the threshold touches", async () => {
    const result = await paper.sensitivity({ of: "total_shipped", set: { "alpha[p2]": 0.43118455 } });
    expect(result.derivative("alpha[p2]")).toMatchObject({ value: null, elasticity: null, reason: "threshold" });
    expect(result.derivative("rho[p1]").value).toBeLessThan(0);
    expect(result.warnings.find(({ code }) => code === "threshold")?.message).toContain(
      "Manufacturer.take_back[m1,p2]",
    );
  });

  it("has none for a flow", async () => {
    const { derivatives, warnings } = await paper.sensitivity({ of: "ship[m1,r1,p1]" });
    expect(new Set(derivatives.map(({ reason }) => reason))).toEqual(new Set(["not-unique"]));
    expect(warnings.map(({ code }) => code)).toEqual(["not-unique"]);
  });

  it("has none for a cost that breaks the tie between routes, unless it is another product's", async () => {
    const result = await paper.sensitivity({ of: "virgin_total[p1]" });
    expect(result.derivative("shipping_linear[m1,r1,p1]").reason).toBe("tie");
    expect(result.derivative("shipping_linear[m1, r1, p2]").value).toBe(0);
  });

  it.each([
    ["virgin_total", "It has virgin_total[p1] and virgin_total[p2]"],
    ["virgin_total[p3]", "no element virgin_total[p3]"],
    ["total_shiped", "Did you mean 'total_shipped'"],
  ])("refuses %s", async (of, words) => {
    await expect(paper.sensitivity({ of })).rejects.toThrow(words);
  });
});

describe("against closed forms", () => {
  const chain = equation("param a = 2 param b = a^2 param c = b + a", "x == c * b");

  it("goes through the formulas of parameters, but not through one that is overridden", async () => {
    expect(await slopes(chain, "x")).toEqual({ a: 44, b: 10, c: 4 });
    expect(await slopes(chain, "x", { b: 3 })).toEqual({ a: 3, b: 8, c: 3 });
  });

  it("goes through bounds, and through the report itself", async () => {
    const text = `param a = 2 param top = a / 2 param none = inf param k = 3
      agent F { var x >= 0, <= top  var y >= a, <= a  cost c = (x - 5)^2 + y  constraint loose: x <= none }
      report r = k * F.x * F.y`;
    expect(await slopes(text, "r")).toEqual({ a: 6, top: 6, k: 2, none: "infinite" });
  });

  it("gives a linear model's shadow prices", async () => {
    expect(await slopes(MERIT_ORDER, "Buyer.profit")).toEqual({ cheap: -6, dear: -4, need: -3, limit: 2 });
  });

  it("sees a threshold that reaches the result only through another", async () => {
    const text = `param t = 0 param u = 1 var x >= 0 var y >= 0 report r = y + u
      condition a: x - t complements x  condition b: y - x complements y`;
    expect(await slopes(text, "r")).toEqual({ t: "threshold", u: 1 });
  });

  it("keeps the derivative of a profit that is smooth across a threshold", async () => {
    const text = "param p = 1 agent F { var x >= 0  revenue r = p * x  cost c = x + x^2 }";
    expect(await slopes(text, "F.profit")).toEqual({ p: 0 });
    expect(await slopes(text, "F.x")).toEqual({ p: "threshold" });
  });

  it.each([
    ["param a = 1 param b = 1 param c = 3", "x == max(a, b) + abs(c)", { a: "kink", b: "kink", c: 1 }],
    ["param a = 1", "x + max(x - 1, 0) == a", { a: "kink" }],
    ["param a = 1 param b = 3.5", "x == floor(a) + floor(b)", { a: "kink", b: 0 }],
    ["param a = 0 param b = 2", "x == sqrt(a) + b", { a: "infinite", b: 1 }],
    ["param a = 0", "(x - 1)^3 == a", { a: "singular" }],
    ["param a = 0", "x^2 - 2 * x + 1 == a", { a: "singular" }],
  ])("with %s says where %s has none", async (data, relation, expected) => {
    expect(await slopes(equation(data, relation), "x")).toEqual(expected);
  });

  it("differentiates a parameter that a test uses, unless a small change would alter the test", async () => {
    const text = `param n = 3 set S = 1..n index i in S param c[i] = [0, 2, 5] param edge = 4
      var x[i where c[i] > 0] report r = sum(i, x[i])
      condition e[i where c[i] > 0]: x[i] == (if c[i] < edge then c[i] else 2 * c[i]) complements x[i]`;
    expect(await slopes(text, "r")).toEqual({ n: "structural", "c[1]": "structural", "c[2]": 1, "c[3]": 2, edge: 0 });
  });

  it("has no derivatives without an equilibrium", async () => {
    const result = await (await compileText(equation("param a = 1", "x^2 + a == 0"))).sensitivity({ of: "x" });
    expect(result.status).not.toBe("solved");
    expect([result.derivatives, result.errors.length > 0]).toEqual([[], true]);
  });
});

it("agrees with finite differences on a nonlinear network whose data are formulas", async () => {
  const model = await compileText('extends "national-network"', { set: { markets: 6, stores: 3 } });
  expect(await compareWithDifferences(model, "total_shipped", {}, 4)).toBeGreaterThan(20);
});

it("gives no derivative that either side contradicts, among ties and thresholds", async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(tiedMarket, fc.constantFrom("total", "Plant.profit[1]", "ship[1,1]"), async (text, of) => {
      compared += await compareWithDifferences(await compileText(text), of);
    }),
    { seed: 1, numRuns: 20 },
  );
  expect(compared).toBeGreaterThan(150);
});
