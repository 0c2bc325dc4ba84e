import { compileText } from "@clsc/analysis";
import { expect, test } from "vitest";
import { errorOf } from "./testing/solving.ts";

// Models that plain Newton steps leave to a later part of the strategy, which must be quick.
const CASES = [
  {
    name: "doubled steps reach the flat root of an idle loop of pipes",
    text: `var a  var b  var loop  var p
      condition first: 0.2 * a * abs(a) == 4900 - p complements a  condition second: 0.8 * b * abs(b) == 4900 - p complements b
      condition idle: p + 1.2 * loop * abs(loop) == 4900 - 0.2 * a * abs(a) complements loop
      condition take: a + b == 100 complements p`,
    expected: { a: 200 / 3, loop: 0 },
    finishedBy: "newton",
    within: 15,
  },
  {
    name: "steps in percentages follow consumption over 300 years",
    text: `set Years = 1..300  index t in Years
      agent H { var c[t] >= 0  var w[t] >= 0  revenue u[t] = 0.95^(t - 1) * log(c[t])
        constraint budget[t]: c[t] + w[t] <= w[t - 1] + (if t == 1 then 100 else 0) }
      report last = H.c[300]`,
    expected: { last: (5 * 0.95 ** 299) / (1 - 0.95 ** 300) },
    finishedBy: "rescaled",
    within: 200,
  },
  {
    name: "pivoting keeps to constraints at which costs are infinite",
    text: `set I = 1..8  index i, j, k in I
      agent F[i] { var q[j] >= 0  let all = sum(j, q[j])  revenue r[j] = (900 + 30 * j - sum(k, F[k].q[j]) / 2) * q[j]
        cost c = 20 * all + (3 + i) * (all + (100 * i - all) * log(1 - all / (100 * i)))
        constraint capacity: all <= 100 * i }
      report total = sum(i, j, F[i].q[j])`,
    expected: { total: 3600 },
    finishedBy: "restart",
    within: 400,
  },
  {
    name: "the homotopy passes the folds of Freudenstein and Roth's equations",
    text: `var x  var y  condition a: x + ((5 - y) * y - 2) * y == 13 complements x
      condition b: x + ((y + 1) * y - 14) * y == 29 complements y`,
    expected: { x: 5, y: 4 },
    finishedBy: "proximal",
    within: 600,
  },
  {
    name: "a restart leaves a start at which a condition has faded",
    text: `var x start 0  var y start 100  condition a: 1e4 * x * y == 1 complements x
      condition b: exp(-x) + exp(-y) == 1.0001 complements y  report product = 1e4 * x * y  report larger = max(x, y)`,
    expected: { product: 1, larger: 9.106147 },
    finishedBy: "restart",
    within: 1000,
  },
];

test.each(CASES)("$name", async ({ text, expected, finishedBy, within }) => {
  const solution = await (await compileText(text)).solve({ backend: "float64", checks: "none", maxIterations: within });
  expect([solution.status, solution.finishedBy]).toEqual(["solved", finishedBy]);
  expect(errorOf(solution, expected)).toBeLessThan(1e-6);
});
