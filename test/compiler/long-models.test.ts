import { compileText } from "@clsc/analysis";
import { BACKENDS, type System } from "@clsc/dsl";
import { expect, it } from "vitest";
import { conditionsAt, denseJacobian, expectJacobians, randomPoint, systemOf } from "./testing/differences.ts";
import { expectedConditions } from "./testing/lagrangians.ts";
import { seeded } from "./testing/random.ts";

const each = (count: number, text: (at: number) => string, between = "\n") =>
  Array.from({ length: count }, (_, at) => text(at)).join(between);
const blocksIn = ({ pattern }: System) => pattern.placements.length;

async function expectAsWritten(text: string, backends = BACKENDS.slice(0)): Promise<System> {
  const system = await systemOf(text);
  const x = randomPoint(system, 1);
  const f = conditionsAt(system, x);
  for (const [place, value] of expectedConditions(system, x).entries())
    expect(Math.abs(f[place] - value)).toBeLessThan(1e-5 * Math.max(1, Math.abs(value)));
  await expectJacobians(system, x, backends);
  return system;
}

it("makes one block of terms that differ in their numbers, their order and their signs", async () => {
  const ways = ["2*A^3*exp(-B)", "-exp(B*3)*A^3/7", "p*exp(0.1*B)*A^3*q", "A^3*exp(-(B/2))"];
  const term = (i: number) => ways[i % 4].replace("A", `x${i}`).replace("B", `x${(i + 1) % 24}`);
  const system = await expectAsWritten(
    `param p = 2 param q = 3 ${each(24, (i) => `var x${i} condition e${i}: ${term(i)} + ${i + 2}*x${i} - p*x0 == ${i} complements x${i}`)}`,
  );
  expect(blocksIn(system)).toBeLessThanOrEqual(5);
});

it("joins the blocks of lets, and of small indexed declarations", async () => {
  const system = await expectAsWritten(`set I = 1..2 index i in I
    ${each(12, (k) => `var x${k}[i] let s${k} = sum(i, ${k + 2} * x${k}[i]^3) condition e${k}[i]: s${k} + log(${k + 2} + x${k}[i]) complements x${k}[i]`)}`);
  expect(blocksIn(system)).toBeLessThanOrEqual(3);
});

it("keeps the Jacobian of a long sum's square sparse", async () => {
  const planner = (n: number, x: (i: number) => string, declared: string) => `set I = 0..${n - 1} agent P { ${declared}
    cost c = ${each(n, (i) => `${i + 1}*${x(i)}^4 - ${x(i)}*${x((i + 1) % n)}`, " + ")} + 0.01*(${each(n, x, " + ")})^2
    ${each(n / 2, (i) => `constraint k${i}: ${x(2 * i)}^2 + ${x(2 * i + 1)} <= ${i}`)} }`;
  const texts = (n: number) => [
    planner(
      n,
      (i) => `x${i}`,
      each(n, (i) => `var x${i}`),
    ),
    planner(n, (i) => `x[${i}]`, "var x[i in I]"),
  ];
  for (const text of texts(34)) await expectAsWritten(text, ["wasm", "float64"]);
  for (const text of texts(400)) expect((await systemOf(text)).pattern.columns.length).toBeLessThan(12 * 400);
});

it("finds the Cournot equilibrium of firms that are written out one by one", async () => {
  const model = await compileText(`let price = 100 - (${each(199, (i) => `F${i}.q`, " + ")})
    ${each(199, (i) => `agent F${i} { var q >= 0 cost c = 20 * q revenue r = price * q }`)}`);
  const solution = await model.solve();
  expect(solution.value("F7.q")).toBeCloseTo(80 / 200, 8);
  expect(solution.warnings).toEqual([]);
});

it("differentiates more shapes than tfjs is given", async () => {
  const random = seeded(3);
  const pick = (count: number) => Math.floor(count * random());
  const forms = ["tanh(#)", "(# + 0.3)", "sin(#) * #", "exp(-(#)^2)", "(# - #) / 3", "sqrt(1 + (#)^2)"];
  const tree = (depth: number): string =>
    depth === 0 ? `x${pick(60)}` : forms[pick(6)].replaceAll("#", () => tree(depth - 1));
  await expectAsWritten(
    each(60, (i) => `var x${i} condition e${i}: ${tree(5)} complements x${i}`),
    ["wasm", "float64"],
  );
});

it("gives q·√q its slope at 0 inside a long formula", async () => {
  const system = await systemOf(
    "var q >= 0 condition c: exp(sin(tanh(2 * q + q * sqrt(q)) + q^3) * cos(q)) complements q",
  );
  expect((await denseJacobian(system, "float64", Float64Array.of(0)))[0][0]).toBe(2);
});

it("names the datum that is undefined, among terms of one shape", async () => {
  const text = `param a = 1 param b = -1 var x var y
    condition c: log(a) * x^2 + x complements x
    condition d: log(b) * y^2 + y complements y`;
  await expect(systemOf(text)).rejects.toThrow(/3:18/);
});
