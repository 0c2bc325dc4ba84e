// Cuts a pass over the rows into runs, which threads can share.
import { each, share } from "../each";
import * as at from "../layout";

/** Even, since some passes take two rows at once. */
const ROWS_PER_RUN = 4096;
/** Front rows differ in length, so there are enough runs for the long ones to be spread. */
const FRONT_RUNS = 64;
/** A pass over fewer entries than this takes less time than waking a thread. */
const LEAST_SHARED_ENTRIES = 100_000;

function isWorthSharing(): bool {
  return at.rowStart[at.order] >= LEAST_SHARED_ENTRIES;
}

export function shareRows(task: (run: i32) => void): void {
  const runs = (at.order + ROWS_PER_RUN - 1) / ROWS_PER_RUN;
  if (isWorthSharing()) share(runs, task);
  else each(runs, task);
}

export function firstOfRun(run: i32): i32 {
  return run * ROWS_PER_RUN;
}

export function endOfRun(run: i32): i32 {
  return min(at.order, (run + 1) * ROWS_PER_RUN);
}

export function shareFrontRows(task: (run: i32) => void): void {
  if (isWorthSharing()) share(FRONT_RUNS, task);
  else task(0);
}

/** A place in `frontRows`. */
export function firstOfFrontRun(run: i32): i32 {
  return (((at.frontRowCount as i64) * run) / (isWorthSharing() ? FRONT_RUNS : 1)) as i32;
}
