// The passes by which threads share the work of one kernel. Each thread has an instance of its own on the same memory.
import type { SparsePattern } from "../problem.ts";
import { FactorsTooLargeError, Kernel, type KernelState } from "./kernel.ts";
import { Status } from "./kernel-functions.ts";

/** Analyses a pattern, and leaves the kernel's variables in `outcome`. If memory runs out, it leaves that as it was. */
export function analyse(input: KernelState & SparsePattern & { readonly outcome: Float64Array }): void {
  const kernel = Kernel.following(input, 0);
  try {
    kernel.analyse(input, true);
    input.outcome.set(kernel.variables);
  } catch (error) {
    if (!(error instanceof FactorsTooLargeError)) throw error;
  }
}

/** Runs the tasks that the kernel has asked to have shared. */
export function runTasks(input: KernelState & { readonly task: number }, from: number, to: number, seat: number): void {
  const { run } = Kernel.following(input, seat);
  for (let index = from; index < to; index++) run.runTask(input.task, index, seat);
}

export const ROWS_PER_LOAD = 512;

interface Loading extends KernelState {
  readonly entries: Float64Array;
  readonly rowScale: Float64Array;
  readonly diagonal: Float64Array;
  /** The first entry of every `ROWS_PER_LOAD`th row, and then the end of the last. */
  readonly loadStart: readonly number[];
}

/** Copies rows into the kernel, a few at a time so that they stay in the cache. Returns the status. */
export function loadRows(input: Loading, from: number, to: number, seat: number): number {
  const { entries, rowScale, diagonal, loadStart } = input;
  const { run, reals } = Kernel.following(input, seat);
  const staging = run.stagingOf(seat) >>> 0;
  for (let row = from; row < to; row += ROWS_PER_LOAD) {
    const end = Math.min(to, row + ROWS_PER_LOAD);
    const load = row / ROWS_PER_LOAD;
    reals.set(rowScale.subarray(row, end), staging / 8);
    reals.set(diagonal.subarray(row, end), staging / 8 + (end - row));
    reals.set(entries.subarray(loadStart[load], loadStart[load + 1]), staging / 8 + 2 * (end - row));
    const status = run.loadRows(row, end, staging);
    if (status !== Status.factored) return status;
  }
  return Status.factored;
}
