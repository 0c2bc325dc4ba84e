import { compileText } from "@clsc/analysis";
import { gameOf } from "@clsc/dsl/inspect";
import { expect, it } from "vitest";
import { conditionsAt, denseJacobian, expectJacobians, randomPoint, systemOf } from "./testing/differences.ts";
import { expectedConditions } from "./testing/lagrangians.ts";
import { ScalarModel } from "./testing/scalar.ts";

const head = (periods: number) => `
  set T = 1..${periods} set K = {a, b}
  index t, s in T index k, h in K
  param d = 0.9 param lag = 2
  param rate[k] = if k == "a" then 0.05 else 0.1
  param rank[t] = mod(7 * t, 11)
  param weight[t] = 1 + sin(t) / 2`;

const RUNNING = [
  "sum(s where s <= t, x[s, k])",
  "sum(s where s < t, x[s, k]^2)",
  "sum(s where s >= t, weight[s] * x[s, k])",
  "sum(s where t < s, x[s, k] - 1)",
  "sum(s where not s > t, x[s - 1, k])",
  "sum(s where 2 * s <= t + 3, x[s, k])",
  "sum(s where t - s >= lag, x[s, k])",
  "sum(s where s + lag < t and s > 4, x[s, k])",
  "sum(s, h where s <= t, x[s, h])",
  "sum(s, h where s <= t and h != k, x[s, h])",
  "sum(s where rank[s] <= rank[t], x[s, k])",
  "sum(s where rank[s] > rank[t], d^(t - s) * x[s, k])",
  "sum(s where s <= t, d^(t - s) * x[s, k])",
  "sum(s where s > t, x[s, k] / (1 + rate[k])^(s - t - 1))",
  "sum(s where s <= t, exp(-rate[k] * (t - s)) * x[s, k] + 0^(t - s) * x[s, k])",
  "sum(s where s < t, x[s, k] / (t - 1))",
  "sum(s where s <= t, (t - s) * x[s, k] / 9)",
  "sum(s where s <= t, weight[t] / weight[s] * x[s, k] * x[t, k])",
  "sum(s, if s <= t then x[s, k] else 0)",
  "x[t, k] * sum(s where s <= t, d^(t - s) * weight[s])",
  "x[t, k] * (if sum(s where s < t, weight[s]) > 9 then 2 else 1)",
];
const WINDOWS = [
  "sum(s where t - 3 <= s and s < t, x[s, k])",
  "sum(s where abs(t - s) <= lag, x[s, k] / (1 + abs(t - s)))",
  "sum(s where s > t and s - t < 4, weight[s + t - s] * x[s, k])",
];

/** Finite differences of a Lagrangian are slow, so only these are also tried inside an agent. */
const WITH_AGENTS = /\^2|s <= t, d|rank\[s\] <=/;

const asCondition = (periods: number, formula: string) =>
  `${head(periods)} var x[t, k] condition c[t, k]: ${formula} complements x[t, k]`;

it.each([...RUNNING, ...WINDOWS, "sum(s where s <= t, x[s, k] / (1 + t - s) + x[s, k])"])(
  "gives the value and the slopes of %s",
  async (formula) => {
    const inAgent = `${head(34)} agent A[k] { var x[t] cost c[t] = (${formula})^2 / 50 constraint b[t]: ${formula} <= 9 }`;
    const texts = [asCondition(34, formula)];
    if (WITH_AGENTS.test(formula)) texts.push(inAgent.replaceAll(", k]", "]").replace("{a, b}", "{a}"));
    for (const text of texts) {
      const system = await systemOf(text);
      const x = randomPoint(system, 1);
      const f = conditionsAt(system, x);
      for (const [place, value] of expectedConditions(system, x).entries())
        expect(Math.abs(f[place] - value)).toBeLessThan(1e-4 * Math.max(1, Math.abs(value)));
      await expectJacobians(system, x, ["float64", "cpu"]);
    }
  },
);

// Written out, each has more terms than a sum may have.
it.each([...RUNNING, ...WINDOWS])("has entries in proportion to the periods for %s", async (formula) => {
  const system = await systemOf(asCondition(9000, formula));
  expect(system.pattern.columns.length).toBeLessThan(14 * 2 * 9000);
});

it("follows the order of a set of names, and finds a value that is missing", async () => {
  const names = Array.from({ length: 40 }, (_, at) => `p${(at * 7) % 40}`);
  const text = `set T = {${names}} index t, s in T var x[t] condition c[t]: sum(s where ord(s) < ord(t), x[s]) + x[t] + sum(s where s <= t, x[s]) == 2 * ord(t)^2 complements x[t]`;
  const solution = await (await compileText(text)).solve();
  for (const [at, name] of names.entries()) expect(solution.value(`x[${name}]`)).toBeCloseTo(2 * at + 1, 7);
  await expect(systemOf(asCondition(40, "sum(s where s <= t, weight[s + 1] * x[s, k])"))).rejects.toThrow(
    /weight\[41\]/,
  );
  await systemOf(asCondition(40, "sum(s where s < t, weight[s + 1] * x[s, k])"));
});

it("follows a change in the discount, and differentiates by it", async () => {
  const model = await compileText(`set T = 1..50 index t, s in T param d = 0.9 var x[t]
    condition c[t]: sum(s where s <= t, d^(t - s) * x[s]) == t complements x[t]
    report stock = sum(t, sum(s where s <= t, d^(t - s) * x[s]) + x[t])`);
  for (const d of [0.9, 0.5]) expect((await model.solve({ set: { d } })).value("x[50]")).toBeCloseTo(50 - 49 * d, 7);
  const derivative = (await model.sensitivity({ of: "stock" })).derivative("d").value;
  expect(derivative).toBeCloseTo(-(49 * 50) / 2, 5);
});

it("takes about as many steps as the sum written out would", async () => {
  const model =
    await compileText(`set T = 1..1500 index t, s in T agent Plant { var make[t] >= 0 cost making[t] = make[t]^2
    constraint served[t]: sum(s where s <= t, make[s]) >= t * (t + 1) / 2 }`);
  const solution = await model.solve({ backend: "float64" });
  expect(solution.value("Plant.make[1]")).toBeCloseTo(750.5, 6);
  expect(solution.iterations).toBeLessThan(25);
});

it.each(RUNNING.filter((formula) => !formula.includes("h]")))(
  "lays out %s for the checks of a maximum",
  async (formula) => {
    const system = await systemOf(
      `${head(45)} agent A[k] { var x[t] cost c[t] = weight[t] * ${formula.replaceAll(", k]", "]")} }`,
    );
    const x = randomPoint(system, 1);
    const [agent] = system.model.agents;
    const { graph, losses } = gameOf(system, [agent], 1e6);
    graph.moveTo(x);
    const written = new ScalarModel(system.model, (_, [k, t]) => x[45 * Number(k === "b") + Number(t) - 1]);
    for (const [player, k] of ["a", "b"].entries())
      expect(graph.values[losses[player]]).toBeCloseTo(written.lagrangian(agent, [k]), 6);
  },
);

it("keeps a discount exact on every back end, since its rounding would compound", async () => {
  const system = await systemOf(asCondition(40, "sum(s where s <= t, d^(t - s) * x[s, k])"));
  const rows = await denseJacobian(system, "cpu", randomPoint(system, 1));
  expect(rows[2 * 39][0] / 0.9 ** 39).toBeCloseTo(1, 12);
});
