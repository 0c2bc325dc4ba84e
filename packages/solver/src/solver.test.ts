import { expect, test } from "vitest";
import { type Problem, Solver } from "./index.ts";

/** Firm i's condition is cost_i + 2·q_i + total − 12, with the total as an auxiliary. */
function market(costs: number[]) {
  const n = costs.length;
  const firms = [...costs.keys()];
  const slopes = [...firms.flatMap(() => [2, 1]), ...firms.map(() => -1), 1];
  const calls: string[] = [];
  const problem: Problem = {
    lower: new Float64Array(n),
    upper: new Float64Array(n).fill(Infinity),
    pattern: {
      rowStart: Int32Array.from([...firms.map((i) => 2 * i), 2 * n, 3 * n + 1]),
      columns: Int32Array.from([...firms.flatMap((i) => [i, n]), ...firms, n]),
    },
    evaluate(q, f) {
      const total = q.reduce((sum, value) => sum + value, 0);
      for (const i of firms) f[i] = costs[i] + 2 * q[i] + total - 12;
    },
    jacobian(_, entries) {
      calls.push("whole");
      entries.set(slopes);
    },
  };
  return { problem, calls };
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 7));

test.each(["newton", "interior", "paper", "projection"] as const)("%s solves a problem with an auxiliary", (method) => {
  const { status, x, f } = new Solver(market([2, 4, 20]).problem).solve({ method, tolerance: 1e-8, tau: 0.1 });
  expect(status).toBe("solved");
  expect([[...x], [...f]]).toEqual([near(2.75, 1.75, 0), near(0, 0, 12.5)]);
  expect(x[2]).toBe(0);
});

test("data and bounds may change between solves, and a warm start is quick", () => {
  const costs = [2, 4, 20];
  const { problem } = market(costs);
  const solver = new Solver(problem);
  const first = solver.solve();
  costs[1] = 2;
  const second = solver.solve({ start: first.x, warm: true });
  expect([...second.x]).toEqual(near(2.5, 2.5, 0));
  expect(second.iterations).toBeLessThanOrEqual(2);
  problem.upper[0] = 1;
  [problem.lower[2], problem.upper[2]] = [3, 3];
  expect([...solver.solve({ start: second.x, warm: true }).x]).toEqual(near(1, 2, 3));
});

test("each solve writes the whole Jacobian first, and again after it has had to repair an entry", () => {
  const { problem, calls } = market([2, 4, 20]);
  problem.updateJacobian = (_, entries) => {
    if (calls.push("update") !== 3) return true;
    entries[1] = Number.NaN;
    return false;
  };
  const solver = new Solver(problem);
  expect([...solver.solve().x]).toEqual(near(2.75, 1.75, 0));
  expect(calls.slice(0, 5)).toEqual(["whole", "update", "update", "whole", "update"]);
  calls.length = 3;
  solver.solve();
  expect(calls.slice(3, 5)).toEqual(["whole", "update"]);
});

test("a problem with nothing to decide is solved at once", () => {
  const { problem } = market([2, 4]);
  problem.upper.fill(0);
  for (const method of ["newton", "interior", "paper"] as const) {
    expect(new Solver(problem).solve({ method })).toMatchObject({ status: "solved", iterations: 0, residual: 0 });
    expect(new Solver(market([]).problem).solve({ method })).toMatchObject({ status: "solved", iterations: 0 });
  }
});

test("F that is nowhere defined is a status", () => {
  const result = new Solver(market([Number.NaN]).problem).solve();
  expect([result.status, result.residual, Number.isFinite(result.x[0])]).toEqual(["undefined", Infinity, true]);
});

test("limits and aborts end a solve, and leave the solver fit for the next", async () => {
  const solver = new Solver(market([2, 4, 20]).problem);
  expect(solver.solve({ maxIterations: 1 })).toMatchObject({ status: "iteration-limit", iterations: 1 });
  expect(solver.solve({ timeLimit: 0 }).status).toBe("time-limit");
  const controller = new AbortController();
  const aborted = await solver.solveAsync({ signal: controller.signal, onIteration: () => controller.abort() });
  expect(aborted).toMatchObject({ status: "interrupted", iterations: 1 });
  expect(() => solver.solve({ onIteration: () => solver.solve() })).toThrow("already solving");
  expect(solver.solve().status).toBe("solved");
});

test("bad input is refused with its cause", () => {
  const { problem } = market([2, 4]);
  const withColumns = (...columns: number[]) => ({
    ...problem,
    pattern: { ...problem.pattern, columns: Int32Array.from(columns) },
  });
  expect(() => new Solver({ ...problem, upper: new Float64Array(1) })).toThrow("lower has 2 entries, but upper has 1");
  expect(() => new Solver(withColumns(0, 0, 1, 2, 0, 1, 2))).toThrow("row 0 of the pattern lists column 0 twice");
  expect(() => new Solver(withColumns(0, 2, 1, 3, 0, 1, 2))).toThrow("row 1 of the pattern lists column 3");
  const solver = new Solver(problem);
  expect(() => solver.solve({ tolerance: 0 })).toThrow("tolerance must be a positive number");
  expect(() => solver.solve({ start: new Float64Array(3) })).toThrow("start must have 2 entries");
  problem.upper[1] = -1;
  expect(() => solver.solve()).toThrow("bounds of variable 1");
});
