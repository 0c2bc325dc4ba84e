import { type Attempt, attemptAt, type Task } from "../../solve/attempt.ts";
import { Failure } from "../failure.ts";
import type { Conflict } from "./conflict.ts";
import { conflictAtOnce, nearestToZero } from "./search.ts";

/** With fewer entries in its Jacobian, a model fails soon enough by itself. */
const LEAST_ENTRIES = 20_000;
/** A solve stagnates if its least residual is above this share of what it was so many iterations ago. */
const STAGNANT = 0.9;
const PATIENCE = 8;
/** By this iteration the proof costs little beside the solve, so it is tried in any case. */
const LATEST = 60;

/**
 * The plain solve, cut short if the linear constraints conflict. The solver would try all its methods in turn, while
 * the proof takes about as long as one of them, so it is sought once, when a large solve stops making progress.
 */
export async function attemptUnlessInfeasible(task: Task): Promise<{ attempt: Attempt; conflict?: Conflict }> {
  const { system, options } = task;
  if (options.checks === "none" || system.pattern.columns.length < LEAST_ENTRIES)
    return { attempt: await attemptAt(task) };
  const stop = new AbortController();
  const least: number[] = [];
  let isTried = false;
  let conflict: Conflict | undefined;
  const onIteration: typeof options.onIteration = (iteration) => {
    options.onIteration?.(iteration);
    const count = least.push(Math.min(iteration.residual, least.at(-1) ?? Infinity));
    const isStuck = count >= LATEST || least[count - 1] > STAGNANT * least[count - 1 - PATIENCE];
    if (!isTried && isStuck && !options.signal?.aborted) {
      isTried = true;
      conflict = conflictAtOnce(new Failure(task, nearestToZero(system)));
    }
    if (conflict !== undefined || options.signal?.aborted) stop.abort();
  };
  if (options.signal?.aborted) stop.abort();
  const { found } = await attemptAt({ ...task, options: { ...options, onIteration, signal: stop.signal } });
  const isCutShort = found.status === "interrupted" && !options.signal?.aborted;
  return { attempt: { ...task, found: isCutShort ? { ...found, status: "diverged" } : found }, conflict };
}
