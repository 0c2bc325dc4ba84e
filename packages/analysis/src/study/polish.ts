import type { SolveResult, Solver } from "@clsc/solver";

/** The solver stops at the rounding error of a condition's terms if that is larger. */
const FINEST = 1e-14;
const MOST_ITERATIONS = 8;

/** The equilibrium to as many digits as a few more steps give, so that a near tie can be told from a tie. */
export function polished(solver: Solver, { x, residual }: Pick<SolveResult, "x" | "residual">): Float64Array {
  if (residual === 0) return x;
  const finer = solver.solve({ start: x, warm: true, tolerance: FINEST, maxIterations: MOST_ITERATIONS });
  return finer.status === "solved" ? finer.x : x;
}
