import { compileText } from "@clsc/analysis";
import { BACKENDS } from "@clsc/dsl";
import { expect, it } from "vitest";
import { conditionsAt, denseJacobian, expectJacobians, systemOf } from "./testing/differences.ts";

const of = (formula, more = "") => systemOf(`${more} var x condition c: ${formula} complements x`);
const logistic = (z) => 1 / (1 + Math.exp(-z));
const ROUTES = `set R = 1..3 index r in R param base[r] = [0, 1, 2]
  let w[r where r < 3] = exp(x * (2 - r) - 1000 * r + base[r]) let total = sum(r, w[r])
  param u = -2003 let outside = exp(u)`;

// The normal tails are from the continued fraction of Mills's ratio.
const hazard = (z) => Array.from({ length: 400 }, (_, at) => 400 - at).reduce((tail, k) => z + k / tail, z);
const logTail = (z) => -(z * z) / 2 - Math.log(Math.sqrt(2 * Math.PI) * hazard(z));

it.each([
  ["x * sqrt(x)", 0, 0, 0],
  ["x * sqrt(4 * x) + x", 0, 0, 1],
  ["3 * x * abs(x)^0.852", 0, 0, 0],
  ["abs(x) + 2 * x", 1e-9, 3e-9, 3],
  ["max(x, 1000)", 1000.00001, 1000.00001, 1],
  ["log(normcdf(x))", -6, logTail(6), hazard(6)],
  ["log(normcdf(x))", -50, logTail(50), hazard(50)],
  ["log(1 - normcdf(x))", 12, logTail(12), -hazard(12)],
  ["normpdf(x) / (1 - normcdf(x))", 45, hazard(45), hazard(45) * (hazard(45) - 45)],
  ["log(1 + exp(x))", 2000, 2000, 1],
  ["1 / (1 + exp(-x))", -2000, 0, 0],
  ["exp(x) / (exp(x) + exp(2 * x - 901))", 900, logistic(1), -logistic(1) * logistic(-1)],
  ["exp(-2000 - x) / (exp(-2000 - x) + exp(-2003))", 3, 0.5, -0.25],
  ["outside / (outside + exp(x))", -2003, 0.5, -0.25],
  ["x * exp(-2000) / (exp(-2000) + outside)", 1, logistic(3), logistic(3)],
  ["x + exp(-2000) / (exp(-2000) + outside)", 1, 1 + logistic(3), 1],
  ["w[1] / total", -1000, logistic(-1), logistic(1) * logistic(-1)],
  ["log(total)", -1000, -2000 + Math.log(1 + Math.E), logistic(-1)],
  ["total^0.5 / (total^0.5 + exp(x))", -1000, logistic(Math.log(1 + Math.E) / 2), undefined],
])("%s at %d has its value and its slope on every back end", async (formula, at, value, slope) => {
  const system = await of(formula, ROUTES);
  const x = Float64Array.from(system.lower, (_, place) => (place === 0 ? at : 0));
  expect(conditionsAt(system, x)[0]).toBeCloseTo(value, 8);
  if (slope === undefined) return expectJacobians(system, x, BACKENDS);
  for (const backend of BACKENDS) {
    expect((await denseJacobian(system, backend, x))[0][0], backend).toBeCloseTo(slope, backend === "float64" ? 8 : 4);
    expect(system.fallback).toBeUndefined();
  }
});

it("differentiates shares whose exponentials all overflow", async () => {
  // Two like firms have half the market each, and so a margin of 1 / (1 − ½).
  const model = await compileText(`set F = 1..2 index f, g in F
    let share[f] = exp(1000 - Firm[f].p) / sum(g, exp(1000 - Firm[g].p))
    agent Firm[f] { var p >= 0 revenue r = (p - 5) * share[f] }`);
  const solution = await model.solve();
  expect([solution.value("Firm.p[1]"), solution.value("Firm.profit[2]")]).toEqual([
    expect.closeTo(7, 7),
    expect.closeTo(1, 7),
  ]);
});

it("takes shares of data", async () => {
  const system = await of("a[1]", "set R = 1..2 index r, s in R param a[r] = exp(-900 - r) / sum(s, exp(-900 - s))");
  expect(conditionsAt(system, Float64Array.of(0))[0]).toBeCloseTo(logistic(1), 12);
});

it("lets a weight of 0 switch off a term with a pole, also after an override", async () => {
  const model = await compileText(`set E = 1..2 index e in E param use[e] = 1 param all = sum(e, use[e])
    var p[e] >= 0, start 1 var y start 1
    let unit = 1 / sum(e, use[e] / p[e])
    condition market[e]: 1 >= use[e] / p[e] complements p[e]
    condition output: y == 3 + all * unit complements y`);
  for (const [set, y] of [
    [{}, 4],
    [{ "use[2]": 0 }, 4],
    [{ "use[*]": 0 }, 3],
  ]) {
    const solution = await model.solve({ set });
    expect([solution.status, solution.value("y")]).toEqual(["solved", expect.closeTo(y, 7)]);
  }
});
