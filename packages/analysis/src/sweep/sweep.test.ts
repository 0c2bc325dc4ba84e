import { expect, it } from "vitest";
import { compileText } from "../load/load.ts";
import type { SweepOptions } from "./api.ts";

const paper = await compileText('extends "xu-cao-2016"');
const CAPPED =
  "param least = 0  param top = 5  agent A { var x >= 0, <= top  cost c = (x - 2)^2  constraint floor: x >= least }";

it("gives the independent values of Table III, with * in a subscript", async () => {
  const sweep = await paper.sweep({ vary: { "beta[*,p2]": { from: 0.6, to: 0.95, step: 0.05 } } });
  const table = [1018.6974, 1048.6658, 1077.8478, 1105.964, 1132.8373, 1158.3691, 1182.5184, 1205.2857];
  expect(sweep.series("total_shipped")).toEqual(table.map((value) => expect.closeTo(value, 3)));
  expect([sweep.status, sweep.warnings]).toEqual(["solved", []]);
});

it("makes a grid in which the last parameter changes fastest, under the overrides", async () => {
  const model = await compileText(
    "param a = 0 param b = 0 param c = 0 var x condition e: x == a + b + c complements x",
  );
  const sweep = await model.sweep({ vary: { a: [10, 20], b: [1, 2, 3] }, set: { c: 100, a: 7 } });
  expect(sweep.series("x")).toEqual([111, 112, 113, 121, 122, 123].map((value) => expect.closeTo(value, 6)));
  expect(sweep.points[4].at).toEqual({ a: 20, b: 2 });
  expect(sweep.toJSON().overrides).toEqual({ c: 100 });
  expect((await model.solve()).value("x")).toBe(0);
});

it("starts each point from its neighbour", async () => {
  const { points } = await paper.sweep({ vary: { "rho[p2]": [700, 701, 702], "alpha[p2]": [0.6, 0.601] } });
  for (const { iterations } of points.slice(1)) expect(iterations).toBeLessThan(points[0].iterations / 2);
});

it("goes on past a point with no equilibrium, and past one with faulty data", async () => {
  const model = await compileText(CAPPED);
  const sweep = await model.sweep({ vary: { top: [-1, 1, 4, 6] }, set: { least: 3 } });
  expect(sweep.points.map(({ status }) => status)).toEqual([
    "error",
    expect.not.stringMatching(/^(solved|error)$/),
    "solved",
    "solved",
  ]);
  expect(sweep.points[0].error).toContain("A.x");
  expect(sweep.series("A.x")).toEqual([Number.NaN, Number.NaN, expect.closeTo(3, 7), expect.closeTo(3, 7)]);
  expect([sweep.status, sweep.unsearched]).toEqual([
    "incomplete",
    [{ from: -1, to: expect.closeTo(3, 1), reason: "unsolved" }],
  ]);
});

it("follows a parameter that changes the sets", async () => {
  const model = await compileText(
    "param n = 1 set S = 1..n index i in S var x[i] condition e[i]: x[i] == i complements x[i]",
  );
  const sweep = await model.sweep({ vary: { n: [1, 2, 3] } });
  expect(sweep.series("x", 2)).toEqual([Number.NaN, expect.closeTo(2, 7), expect.closeTo(2, 7)]);
  expect(sweep.unsearched).toEqual([{ from: 1, to: 3, reason: "shape" }]);
});

it("marks the values that are not unique, at the points where they are not", async () => {
  const vary = { "shipping_square[*,*,*]": [0, 0.1] };
  const { points } = await paper.sweep({ vary, only: ["ship", "total_shipped"] });
  expect(points[0].notUnique).toContain("ship[m1,r1,p1]");
  expect(points[0].notUnique).not.toContain("total_shipped");
  expect(points[1].notUnique).toBeUndefined();
});

it("sees a tie at one point of a fine sweep", async () => {
  const text = "param t = 0 agent A { var x >= 0 var y >= 0  cost c = (x + y - 1)^2 + t^2 * (x - y)^2 }";
  const { points } = await (await compileText(text)).sweep({ vary: { t: { from: -20, to: 20, step: 0.0125 } } });
  expect(points.filter(({ notUnique }) => notUnique).map(({ at }) => at.t)).toEqual([0]);
});

it("warns of the points at which an agent is not at a maximum, as a sensitivity does", async () => {
  const model = await compileText("param k = 1 agent A { var x  cost c = k * x^2 - x }");
  const { points, warnings } = await model.sweep({ vary: { k: [1, -1, 2] } });
  expect(points.map(({ warning }) => warning)).toEqual([
    undefined,
    expect.stringContaining("not at a maximum"),
    undefined,
  ]);
  expect(warnings.map(({ code }) => code)).toContain("doubtful-points");
  expect((await model.sensitivity({ of: "A.x", set: { k: -1 } })).warnings[0].code).toBe("not-a-maximum");
});

it("spells an infinite parameter in JSON", async () => {
  const sweep = await (await compileText(CAPPED)).sweep({ vary: { top: [1, Infinity] } });
  const json = JSON.parse(JSON.stringify(sweep));
  expect([json.parameters[0].values, json.points[1].at]).toEqual([[1, "inf"], { top: "inf" }]);
  expect(json.unsearched).toEqual([{ from: 1, to: "inf", reason: "infinite" }]);
});

it("stops at an abort with the points so far", async () => {
  const controller = new AbortController();
  const onProgress = (done: number) => done === 3 && controller.abort();
  const vary = { "rho[p2]": { from: 1, to: 100, step: 1 } };
  const sweep = await paper.sweep({ vary, signal: controller.signal, onProgress });
  expect([sweep.status, sweep.points.length]).toEqual(["interrupted", 3]);
});

it.each([
  [{ vary: {} }, "needs a parameter"],
  [{ vary: { "alpah[p2]": [1] } }, "Did you mean 'alpha'"],
  [{ vary: { "alpha[p9]": [1] } }, "'p9' is not in Products"],
  [{ vary: { "alpha[p2]": [] } }, "no values"],
  [{ vary: { "alpha[p2]": ["1"] } }, "must vary over numbers"],
  [{ vary: { "alpha[p2]": [1], 'alpha["p2"]': [2] } }, "varied twice"],
  [{ vary: { "alpha[p2]": [1] }, only: ["nothing"] }, "no result 'nothing'"],
  [{ vary: { "alpha[p2]": [1] }, thresholds: "some" }, "thresholds must be"],
])("refuses %j", async (options, words) => {
  await expect(paper.sweep(options as SweepOptions)).rejects.toMatchObject({
    name: "ModelError",
    message: expect.stringContaining(words),
  });
});
