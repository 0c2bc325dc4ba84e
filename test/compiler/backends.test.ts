import { compileText, loadModel, memoryFiles } from "@clsc/analysis";
import { BACKENDS } from "@clsc/dsl";
import { weigh } from "@clsc/dsl/inspect";
import { add, findBackend, getGradient, memory, registerGradient } from "@tensorflow/tfjs-core";
import { describe, expect, it } from "vitest";
import { CALLABLE, FUNCTIONS } from "../../packages/dsl/src/model/functions.ts";
import {
  conditionsAt,
  denseJacobian,
  expectJacobians,
  moved,
  randomPoint,
  STEP,
  systemOf,
} from "./testing/differences.ts";

it("leaves no crash handlers and no tensors behind", async () => {
  const handlers = () => process.listenerCount("uncaughtException") + process.listenerCount("unhandledRejection");
  const before = handlers();
  const model = await loadModel("national-network", memoryFiles(), { set: { markets: 4, stores: 3 } });
  for (const backend of ["wasm", "cpu", "wasm"] as const) {
    expect((await model.solve({ backend })).status).toBe("solved");
    expect(memory().numTensors).toBe(0);
  }
  expect(handlers()).toBe(before);
});

it("keeps no more in the WASM heap after many solves than after one", async () => {
  const held: number[] = [];
  for (const power of [2, 3, 2.5]) {
    const model = await compileText(
      `param a = ${power} var x start 1 condition c: a * x^a + exp(x) == 9 complements x`,
    );
    for (const a of [2, 4]) await model.solve({ set: { a } });
    held.push(findBackend("wasm").numDataIds());
  }
  expect(new Set(held).size).toBe(1);
});

const FORMULAS = [
  ...CALLABLE.filter((name) => !FUNCTIONS[name].dataOnly).map((name) =>
    FUNCTIONS[name].variadic ? `${name}(x[i], y, 0.7) * y` : `${name}(x[i] * y) * x[i]`,
  ),
  ...[
    "abs(x[i] - 0.7) * y",
    "(if x[i] < y then sqrt(y - x[i]) else x[i]^2) * y",
    "max(j in I, x[j] * y) * x[i]",
    "x[i]^y",
    "2^x[i]",
    "x[i]^0 * y^2 + 0 * sin(x[i]) + x[i]",
    "x[i]^(i - 1)",
    "x[i]^2.5 / y",
    "x[i]^-3 * y^20",
    "mod(i, 2) * floor(i / 2) * x[i]^2 + x[i] * y",
  ],
];

describe.each(FORMULAS)("%s", (formula) => {
  const head = "set I = 1..5 index i in I";
  const asCondition = `${head} var x[i] var y condition c[i]: ${formula} complements x[i] condition d: y complements y`;

  it("has the Jacobian of finite differences on every back end", async () => {
    const system = await systemOf(asCondition);
    await expectJacobians(system, randomPoint(system, 1), BACKENDS);
  });

  it("is differentiated twice as a cost", async () => {
    const plain = await systemOf(asCondition);
    const system = await systemOf(`${head} agent A { var x[i] var y cost c[i] = ${formula} + 0.5 * y^2 / 5 }`);
    const x = weigh(system, randomPoint(system, 2));
    const cost = (at: Float64Array) =>
      conditionsAt(
        plain,
        plain.lower.map((_, place) => (place < 6 ? at[place] : 0)),
      )
        .subarray(0, 5)
        .reduce((a, b) => a + b, 0.5 * at[5] ** 2);
    for (const [place, slope] of conditionsAt(system, x).subarray(0, 6).entries()) {
      expect(slope / Math.max(1, Math.abs(slope))).toBeCloseTo(
        (cost(moved(x, place, STEP)) - cost(moved(x, place, -STEP))) / (2 * STEP) / Math.max(1, Math.abs(slope)),
        6,
      );
    }
    await expectJacobians(system, x, BACKENDS);
  });
});

it("takes even constant partials from tfjs's gradients", async () => {
  const system = await systemOf(
    "param a = 0.37 var x var y condition c: a * x + 0.123 * y complements x condition d: y complements y",
  );
  const x = Float64Array.of(1, 1);
  await denseJacobian(await systemOf("var x condition c: x complements x"), "wasm", x.subarray(1));
  const product = getGradient("Multiply");
  registerGradient({
    ...product,
    gradFunc: (dy, saved, attributes) => product.gradFunc(add(dy, dy), saved, attributes),
  });
  try {
    const [row] = await denseJacobian(system, "wasm", x);
    expect([...row]).toEqual([2 * Math.fround(0.37), 2 * Math.fround(0.123)]);
  } finally {
    registerGradient(product);
  }
});

it("follows a change of data in its constant partials", async () => {
  const model = await compileText("param a = 2 var x condition c: a * x == 6 complements x");
  for (const a of [2, 3, 2]) {
    const solution = await model.solve({ set: { a } });
    expect(solution.value("x")).toBeCloseTo(6 / a, 8);
    expect((await denseJacobian(solution.attempt.system, "wasm", solution.x))[0][0]).toBe(a);
  }
});

it("has finite partials for x^0 and x^2 at 0", async () => {
  const system = await systemOf("set I = 0..2 var x condition c: sum(i in I, x^i) complements x");
  for (const backend of BACKENDS) expect((await denseJacobian(system, backend, Float64Array.of(0)))[0][0]).toBe(1);
});

it("goes on in float64 where float32 overflows, and says so", async () => {
  const model = await compileText("var x condition c: 1e50 * x == 2e50 complements x");
  const solution = await model.solve();
  expect(solution.value("x")).toBeCloseTo(2, 12);
  expect(solution.warnings.map(({ code }) => code)).toEqual(["float64-fallback"]);
  expect((await model.solve({ backend: "float64" })).warnings).toEqual([]);
});
