import { hasErrors } from "@clsc/dsl";
import { weigh } from "@clsc/dsl/inspect";
import type { SolveResult } from "@clsc/solver";
import type { Attempt } from "../solve/attempt.ts";
import { latched, withinPieces } from "../solve/edges.ts";
import { solverOptions } from "../solve/options.ts";
import { checkAgents, type Verdict } from "./maximum/agents.ts";
import type { Deviation } from "./maximum/deviation.ts";
import { withKinksTied } from "./pieces/ties.ts";

/** Where best replies chase one another there may be no equilibrium, so the solves are few, and so is their work. */
const MOST_SOLVES = 12;
const MOST_WORK = 3e7;
const MOST_ITERATIONS = 200;
/** Points that differ by less than this share of their largest value are the same. */
const SAME = 1e-7;

export interface Judged extends Verdict {
  readonly attempt: Attempt;
}

/**
 * A solution of the conditions is an equilibrium only if no agent has a better move. Where one has, this solves again
 * from that move, and so on. It returns the first point at which nobody gains, or else the one at which fewest do.
 * Beside a jump that point is no answer, and its status says so.
 */
export async function improved(first: Attempt): Promise<Judged> {
  let best: Judged = { attempt: first, ...checkAgents(first) };
  const seen = [first.found.x];
  const isNew = ({ status, x }: SolveResult): boolean => status === "solved" && !seen.some((other) => isSame(other, x));
  const starts = await startsAfter(best);
  let { iterations } = first.found;
  let { work } = best;
  for (let solves = 0; solves < MOST_SOLVES && work < MOST_WORK && best.deviations.length > 0; solves++) {
    const start = starts.pop();
    if (start === undefined || first.options.signal?.aborted) break;
    const attempt = await solvedFrom(first, start, isNew);
    iterations += attempt.found.iterations;
    if (!isNew(attempt.found)) continue;
    const next = { attempt, ...checkAgents(attempt) };
    seen.push(attempt.found.x);
    starts.push(...(await startsAfter(next)));
    work += next.work;
    if (isBetter(next, best)) best = next;
  }
  const { attempt } = best;
  const status = hasErrors(best.diagnostics) ? "stalled" : attempt.found.status;
  if (attempt === first && status === "solved") return best;
  return { ...best, attempt: { ...attempt, found: { ...attempt.found, status, iterations } }, work };
}

/** The likeliest last: all move at once, or, since rivals who do so may overshoot, only one of those who gain most. */
async function startsAfter({ attempt, deviations, hasJumps }: Judged): Promise<Float64Array[]> {
  const ranked = deviations.toSorted((a, b) => b.gain - a.gain);
  const groups = ranked.length > 1 ? [[ranked[1]], [ranked[0]], ranked.toReversed()] : ranked.map((each) => [each]);
  const starts = groups.map((group) => (hasJumps ? latched : weigh)(attempt.system, movedBy(attempt.found.x, group)));
  return deviations.some(({ isAtDuals }) => isAtDuals) ? [...starts, await withKinksTied(attempt)] : starts;
}

function movedBy(x: Float64Array, deviations: readonly Deviation[]): Float64Array {
  const start = x.slice();
  for (const { moves, duals } of deviations) for (const { place, to } of [...moves, ...duals]) start[place] = to;
  return start;
}

async function solvedFrom(
  attempt: Attempt,
  start: Float64Array,
  isNew: (found: SolveResult) => boolean,
): Promise<Attempt> {
  const { model, system, options } = attempt;
  const maxIterations = options.method === "projection" ? options.maxIterations : MOST_ITERATIONS;
  const [solver, settings] = [model.solverOf(system), { ...solverOptions(system, options), warm: true, maxIterations }];
  const found = await solver.solveAsync({ ...settings, start });
  // A long first step may take the point back across the kink that it was put beyond.
  return { ...attempt, found: isNew(found) ? found : ((await withinPieces(solver, system, start, settings)) ?? found) };
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  return a.every((value, i) => Math.abs(value - b[i]) <= SAME * (Math.abs(value) + Math.abs(b[i])));
}

function isBetter({ deviations }: Verdict, { deviations: others }: Verdict): boolean {
  const total = (some: readonly Deviation[]): number => some.reduce((sum, { gain }) => sum + gain, 0);
  return (deviations.length - others.length || total(deviations) - total(others)) < 0;
}
