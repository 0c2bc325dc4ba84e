import type { Diagnostic } from "@clsc/dsl";
import { type GameSlopes, Order, type Search, type Searched, searchGame } from "@clsc/stages";
import { checkEquilibrium, type Findings } from "../check/check.ts";
import { improved } from "../check/improve.ts";
import { Freedom } from "../check/unique/freedom.ts";
import { explainFailure } from "../diagnose/explain-failure.ts";
import type { Attempt, Task } from "../solve/attempt.ts";
import { solverOptions } from "../solve/options.ts";
import { holding, resultAt } from "./holding.ts";
import { messageOf, stoppedError } from "./messages.ts";

export interface Playing {
  /** The answer under data nearby, to start from. */
  readonly neighbour?: Float64Array;
  /** Only climb from the neighbour: for derivatives, and for points between two that were searched. */
  readonly local?: boolean;
  /** Whether the answer is to be differentiated by the data. */
  readonly slopes?: boolean;
}

export interface Played extends Findings {
  readonly search?: Search;
  readonly slopes?: GameSlopes;
  /** Flags the places that are settled before the last stage. */
  readonly leading?: Uint8Array;
}

/** Searches a game in stages, and checks its last stage as any model is. Undefined if the data leave it only one stage. */
export async function playInStages(
  task: Task,
  { neighbour, local, slopes }: Playing = {},
): Promise<Played | undefined> {
  const { system } = task;
  const order = new Order(system);
  if (order.last === 0) return undefined;
  // The search needs the last stage to all its digits, whatever method was asked for.
  const options = { ...task.options, method: undefined, tolerance: undefined, maxIterations: undefined };
  const { start = system.bounds.start, warm } = solverOptions(system, options);
  const { signal, timeLimit, jobs = "auto", onIteration } = options;
  const quiet = { ...task, options: { ...options, onIteration: undefined } };
  const attemptAt = (x: Float64Array): Attempt => ({ ...quiet, found: resultAt(system, order, x, "solved", 0) });

  const searched = await searchGame(system, order, {
    start: neighbour ?? start,
    warm: warm || neighbour !== undefined,
    local,
    slopes,
    checks: options.checks !== "none",
    signal,
    timeLimit,
    jobs,
    onProgress: (iteration, mover) => onIteration?.({ iteration, residual: 0, step: 1, phase: `search for ${mover}` }),
    improve: (x) =>
      holding(system, order, x, async () => {
        const { attempt, work } = await improved(attemptAt(x));
        return attempt.found.x !== x ? attempt.found.x : work === 0 ? "concave" : undefined;
      }),
  });

  const { status, x, solves, search } = searched;
  const attempt = { ...task, found: resultAt(system, order, x, status, solves) };
  const own = searched.findings.map((finding) => messageOf(finding, system, x));
  if (status !== "solved")
    return {
      attempt,
      freedom: new Freedom(attempt),
      diagnostics: [...own, ...(await causesOf(quiet, order, searched))],
    };
  if (local) return { attempt, freedom: new Freedom(attempt), diagnostics: [] };
  const checked = await holding(system, order, x, () => checkEquilibrium(attemptAt(x)));
  const { freedom, diagnostics } = checked;
  const { others, findings } = searched;
  // The checks show the most even of the followers' equilibria, which will do unless a mover has chosen among them.
  const shown = findings.some(({ kind }) => kind === "optimistic") || slopes ? attempt.found : checked.attempt.found;
  const neighbours = { others: [...freedom.others, ...others], isComplete: freedom.checked };
  return {
    attempt: { ...task, found: resultAt(system, order, shown.x, checked.attempt.found.status, solves) },
    freedom: others.length === 0 ? freedom : new Freedom(attempt, freedom.standing, neighbours),
    diagnostics: [...own, ...diagnostics],
    search,
    slopes: searched.slopes,
    leading: order.levels.map((level) => Number(level < order.last)),
  };
}

/** Where the last stage is at fault, the reason is the one that a model without stages would get. */
async function causesOf(task: Task, order: Order, { status, x, findings }: Searched): Promise<Diagnostic[]> {
  const { model, system, options } = task;
  if (findings.length === 0) return [stoppedError(status)];
  if (findings[0].kind !== "unanswered") return [];
  return holding(system, order, x, async () => {
    const found = await model.solverOf(system).solveAsync(solverOptions(system, options));
    const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
    return found.status === "solved" ? [] : explainFailure({ ...task, found }, deadline);
  });
}
