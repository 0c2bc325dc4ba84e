import type { Expr } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";
import type { Index } from "../model/model.ts";
import { freeIndices } from "../model/traverse.ts";
import { Domain } from "./domain.ts";
import type { Frame } from "./frame.ts";
import type { Instance } from "./instance.ts";
import { comparand } from "./tests.ts";
import { cutOf, sortedByKey, thresholdsOf } from "./thresholds.ts";

/** Row r of a frame passes the guards with the positions from rows[first[r]] up to rows[end[r]]. */
export interface Range {
  readonly guards: readonly Expr[];
  readonly rows: Int32Array;
  readonly first: Int32Array;
  readonly end: Int32Array;
}

/** The range that some of the guards leave an index. They may mention no other index that the frame lacks. */
export function rangeOf(
  instance: Instance,
  frame: Frame,
  index: Index,
  candidates: readonly Expr[],
): Range | undefined {
  const usable = candidates
    .map((guard) => ({ guard, thresholds: thresholdsOf(guard, [index]) }))
    .filter(({ thresholds: [first] }) => first !== undefined && freeIndices(first.key).length === 1);
  if (usable.length === 0) return undefined;
  const [leading] = usable[0].thresholds;
  const alike = usable.filter(({ thresholds }) => thresholds.every(({ key }) => keyOf(key) === keyOf(leading.key)));
  if (alike.length === 0) return undefined;
  const { rows, keys } = sortedByKey(instance, leading, new Domain(instance.setsOf([index])).frame([index]));
  const [first, end] = [new Int32Array(frame.count), new Int32Array(frame.count).fill(rows.length)];
  for (const threshold of alike.flatMap(({ thresholds }) => thresholds)) {
    const limits = comparand(instance, threshold.test, threshold.limit, frame);
    const cuts = threshold.isUpper ? end : first;
    for (let row = 0; row < frame.count; row++) cuts[row] = cutOf(threshold, limits[row], keys, first[row], end[row]);
  }
  return { guards: alike.map(({ guard }) => guard), rows, first, end };
}
