import type { System } from "@clsc/dsl";
import type { SolveResult, SolveStatus } from "@clsc/solver";
import type { Order } from "@clsc/stages";

/** Runs work on the last stage alone: for that long, all that comes before it is fixed at its value in x. */
export async function holding<Result>(
  system: System,
  order: Order,
  x: Float64Array,
  work: () => Promise<Result>,
): Promise<Result> {
  const [lower, upper] = [system.lower.slice(), system.upper.slice()];
  for (const [place, level] of order.levels.entries())
    if (level < order.last) [system.lower[place], system.upper[place]] = [x[place], x[place]];
  try {
    return await work();
  } finally {
    system.lower.set(lower);
    system.upper.set(upper);
  }
}

/** A point of a search in the form of a solver's result. The residual is that of the last stage. */
export function resultAt(
  system: System,
  order: Order,
  x: Float64Array,
  status: SolveStatus,
  iterations: number,
): SolveResult {
  const { lower, upper } = system;
  const f = new Float64Array(x.length);
  system.evaluate(x, f);
  let residual = 0;
  for (const [place, level] of order.levels.entries()) {
    if (level < order.last || lower[place] === upper[place]) continue;
    const gap = Math.abs(x[place] - Math.min(upper[place], Math.max(lower[place], x[place] - f[place])));
    residual = Math.max(residual, Number.isNaN(gap) ? Infinity : gap);
  }
  const timings = { evaluate: 0, jacobian: 0, factor: 0 };
  return { status, x, f, residual, iterations, finishedBy: "search", sharpened: false, timings };
}
