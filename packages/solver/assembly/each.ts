// Loops over tasks. There are no closures: a task finds its state in variables of modules.

/** The most threads that may work on one matrix; src/threads/crew.ts holds the same number. */
export const SEATS = 8;

/** Which thread this is, from 0. */
export let seat = 0;
let isInTask = false;

/** The host calls `runTask` once for each index, on any of its threads, and returns when all are done. */
declare function shareOut(task: usize, count: i32): void;

/**
 * Calls `task` for 0, 1, … up to `count`. An engine switches to optimised code only between calls, so a long loop that
 * runs once is far quicker this way.
 */
export function each(count: i32, task: (index: i32) => void): void {
  for (let index = 0; index < count; index++) task(index);
}

/**
 * As `each`, in any order and on any thread. The tasks must write to different places, allot nothing, and read only
 * those variables that index.ts exports.
 */
export function share(count: i32, task: (index: i32) => void): void {
  if (isInTask || count < 2) each(count, task);
  else shareOut(changetype<usize>(task), count);
}

export function runTask(task: usize, index: i32, thread: i32): void {
  seat = thread;
  isInTask = true;
  changetype<(index: i32) => void>(task)(index);
  isInTask = false;
}
