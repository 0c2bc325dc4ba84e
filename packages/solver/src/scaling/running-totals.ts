import type { Jacobian } from "../jacobian.ts";
import { LOG_FIT } from "../settings.ts";

/**
 * The terms of a sum are taken to be of one size, which ties their variables' scales together. A running total keeps
 * that tie if all its auxiliaries share one unknown of the fit: the size of a step.
 */
export interface RunningTotals {
  /** The pattern's columns, with each total's in the place of its first. */
  readonly columns: Int32Array;
  /** For each unknown, log₂ of how many steps it adds up. */
  readonly logSteps: Float32Array;
  /** For each unknown, the entry by which it reads the total before, or −1. */
  readonly links: Int32Array;
}

export function runningTotalsOf({ pattern, entries, variables }: Jacobian): RunningTotals | undefined {
  const { rowStart, columns } = pattern;
  const order = rowStart.length - 1;
  const linkOf = (row: number): number => {
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++) if (columns[p] === row - 1) return p;
    return -1;
  };
  const chains: { first: number; end: number }[] = [];
  for (let first = variables, end = first + 1; first < order; first = end++) {
    while (end < order && linkOf(end) >= 0) end++;
    if (end - first > LOG_FIT.total.links) chains.push({ first, end });
  }
  if (chains.length === 0) return undefined;

  const shared = Int32Array.from({ length: order }, (_, unknown) => unknown);
  const [logSteps, links] = [new Float32Array(order), new Int32Array(order).fill(-1)];
  for (const { first, end } of chains) {
    for (let row = first + 1, steps = 1, discount = 1; row < end; row++) {
      links[row] = linkOf(row);
      const growth = Math.abs(entries[links[row]]);
      steps = Math.min(Number.MAX_SAFE_INTEGER, 1 + steps * growth);
      logSteps[row] = Math.log2(steps);
      discount *= growth;
      if (discount < LOG_FIT.total.discount && discount > 1 / LOG_FIT.total.discount) shared[row] = shared[row - 1];
      else discount = 1;
    }
  }
  return { columns: columns.map((column) => shared[column]), logSteps, links };
}
