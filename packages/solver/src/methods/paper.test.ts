import { expect, test } from "vitest";
import { Solver } from "../solver.ts";
import { xuCao } from "../testing/xu-cao.ts";

const { problem, shipped } = xuCao();
const from = (value: number) => new Float64Array(48).fill(value);

// The counts come from an independent NumPy run of the printed algorithms on the printed model.
test.each([
  [-5, 8],
  [-0.5, 8],
  [0, 8],
  [1, 8],
  [10, 6],
  [20, 6],
])("Algorithm 1 from %d takes %d iterations", (start, count) => {
  const result = new Solver(problem).solve({ method: "paper", start: from(start) });
  expect([result.status, result.iterations]).toEqual(["solved", count]);
  expect(shipped(result.x)).toBeCloseTo(1077.8478, 3);
});

test.each([8504, 3687, 2150, 1428, 1026, 775, 609, 492, 407, 343].map((count, k) => [(k + 1) / 100, count]))(
  "projection with a step of %d takes %d iterations",
  (tau, count) => {
    const result = new Solver(problem).solve({ method: "projection", tau });
    expect([result.status, result.iterations]).toEqual(["solved", count]);
  },
);

test("a short projection step at a wrong point is no solution", () => {
  expect(new Solver(problem).solve({ method: "projection", tau: 0.17 }).status).toBe("stalled");
});

test("default", () => {
  expect(shipped(new Solver(problem).solve().x)).toBeCloseTo(1077.84783, 4);
});
