import type { System } from "@clsc/dsl";
import type { SolveResult, Solver } from "@clsc/solver";
import type { Attempt } from "../solve/attempt.ts";
import { isRough } from "../solve/options.ts";

/** The solver stops at the rounding error of a condition's terms if that is larger. */
const FINEST = 1e-14;
const MOST_ITERATIONS = 8;
const MOST_FROM_ROUGH = 50;
/** A share of a variable's largest element that rounding may leave in the others. */
const DUST = 1e-14;

/** A tie cannot be told from a near tie at a rough answer, so the checks look at the exact one beside it, if any. */
export function exactPointOf({ model, system, options, found }: Attempt): Float64Array | undefined {
  if (!isRough(options)) return found.x;
  const { status, x } = model.solverOf(system).solve({ start: found.x, warm: true, maxIterations: MOST_FROM_ROUGH });
  return status === "solved" ? x : undefined;
}

/** The equilibrium to as many digits as a few more steps give, so that a near tie can be told from a tie. */
export function polished(solver: Solver, system: System, found: Pick<SolveResult, "x" | "residual">): Float64Array {
  const options = { start: found.x, warm: true, tolerance: FINEST, maxIterations: MOST_ITERATIONS };
  const finer = found.residual === 0 ? undefined : solver.solve(options);
  const x = finer?.status === "solved" ? finer.x : found.x;
  const swept = x.slice();
  const largest = largestAlike(system, x);
  for (let i = 0; i < x.length; i++) {
    for (const bounds of [system.lower, system.upper])
      if (Math.abs(x[i] - bounds[i]) <= DUST * largest[i]) swept[i] = bounds[i];
  }
  if (swept.every((value, i) => value === x[i])) return x;
  // A condition may be undefined on the bound, or so steep beside it that the dust matters.
  const [before, after] = [x, swept].map((point) => {
    const f = new Float64Array(x.length);
    system.evaluate(point, f);
    return f;
  });
  const isHarmless = after.every((f, i) => Object.is(f, before[i]) || Math.abs(f - before[i]) <= 1e-10);
  return isHarmless ? swept : x;
}

/** For each place of x, the largest size among the elements of its variable, which have the same units. */
export function largestAlike({ unknowns }: System, values: Float64Array): Float64Array {
  const largest = new Float64Array(unknowns.count);
  for (const { offset, domain } of unknowns.runs) {
    const end = offset + domain.count;
    const most = values.subarray(offset, end).reduce((size, value) => Math.max(size, Math.abs(value)), 0);
    largest.fill(most, offset, end);
  }
  return largest;
}
