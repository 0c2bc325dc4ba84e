import { LIMITS } from "../limits.ts";
import type { Instance } from "./instance.ts";
import { groupsOf } from "./rows.ts";

/** Row left[p] of a frame goes with the offered row right[p]. */
export interface Pairs {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** All pairs of a wanted row and an offered one that have the same key. */
export function match(instance: Instance, wanted: Int32Array, offered: Int32Array, keys: number): Pairs {
  const { start, rows } = groupsOf(offered, keys);
  const [first, end] = [new Int32Array(wanted.length), new Int32Array(wanted.length)];
  for (let row = 0; row < wanted.length; row++) {
    if (wanted[row] < 0) continue;
    first[row] = start[wanted[row]];
    end[row] = start[wanted[row] + 1];
  }
  return pairs(instance, first, end, rows);
}

/** Row r with each of those offered from first[r] up to end[r]. */
export function pairs(instance: Instance, first: Int32Array, end: Int32Array, offered: Int32Array): Pairs {
  let count = 0;
  for (let row = 0; row < first.length; row++) count += Math.max(0, end[row] - first[row]);
  demand(instance, count);
  const [left, right] = [new Int32Array(count), new Int32Array(count)];
  for (let row = 0, pair = 0; row < first.length; row++) {
    for (let at = first[row]; at < end[row]; at++, pair++) {
      left[pair] = row;
      right[pair] = offered[at];
    }
  }
  return { left, right };
}

export function demand(instance: Instance, count: number): void {
  if (count > LIMITS.terms) instance.refuseSize(count, "combinations of indices", LIMITS.terms);
}
