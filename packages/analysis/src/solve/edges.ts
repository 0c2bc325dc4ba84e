import type { System } from "@clsc/dsl";
import { edgesNear, LATCHED, weigh } from "@clsc/dsl/inspect";
import type { SolveOptions, SolveResult, Solver } from "@clsc/solver";

/** A solve that one jump has stopped ends within the first share of its edge. Where many have, all are held. */
const STOPPED_AT = [1e-2, Infinity];
const MOST_ITERATIONS = 200;

type Settings = SolveOptions & { signal?: AbortSignal };

/** A start on the pieces of this point, that stays on each edge of a jump within `share` of it. */
export function latched(system: System, x: Float64Array, share?: number): Float64Array {
  const start = weigh(system, x).slice();
  for (const { latch, weight } of edgesNear(system, x, share)) [start[latch], start[weight]] = [LATCHED, 0.5];
  return start;
}

/**
 * Where a rate jumps, as in `(if q > 10 then 12 else 10) * q`, an agent's slope may step over 0. This solves again with
 * the point held on the edges at which a solve has failed. Whether that is the agent's best is for the checks to say.
 */
export async function heldOnEdges(
  solver: Solver,
  system: System,
  failed: SolveResult,
  settings: Settings,
): Promise<SolveResult> {
  const warm = { ...settings, warm: true, maxIterations: MOST_ITERATIONS };
  for (const share of STOPPED_AT) {
    if (edgesNear(system, failed.x, share).length === 0) continue;
    // It was the jump that stalled the solve, and not the back end.
    system.fallback = undefined;
    const held = await withinPieces(solver, system, latched(system, failed.x, share), warm);
    if (held?.status === "solved") return { ...held, iterations: failed.iterations + held.iterations };
  }
  return failed;
}

/** Solves with each kink kept on the side where it starts, or on its edge, and then from there with them set free. */
export async function withinPieces(
  solver: Solver,
  system: System,
  start: Float64Array,
  settings: Settings,
): Promise<SolveResult | undefined> {
  const { lower, upper, unknowns } = system;
  const weights = unknowns.runs
    .filter(({ variable }) => variable.kink?.part === "weight")
    .flatMap(({ offset, domain }) => Array.from({ length: domain.count }, (_, element) => offset + element))
    .filter((place) => lower[place] < upper[place]);
  if (weights.length === 0) return undefined;
  for (const place of weights)
    [lower[place], upper[place]] = start[place] % 1 === 0 ? [start[place], start[place]] : [-Infinity, Infinity];
  const confined = await solver.solveAsync({ ...settings, start }).finally(() => {
    for (const place of weights) [lower[place], upper[place]] = [0, 1];
  });
  return confined.status === "solved" ? solver.solveAsync({ ...settings, start: confined.x }) : undefined;
}
