import { isRun } from "../expand/rows.ts";
import { memoize } from "../model/traverse.ts";
import type { Loader } from "../tape/tape.ts";
import type { Block } from "./stage.ts";

/** Below this many rows, looking for a better loop costs more than it saves. */
export const FEWEST_ROWS = 256;

const isLongRun = memoize(isRun);

/** Whether the slots are many, and each follows the last. A loop over them then need not read the column. */
export function runsOn(slots: Int32Array): boolean {
  return slots.length >= FEWEST_ROWS && isLongRun(slots);
}

export function loaderOf({ inputs }: Block, values: Float64Array): Loader {
  return (input, registers, offset, first, count) => {
    const { slots } = inputs[input];
    if (count >= FEWEST_ROWS && runsOn(slots))
      registers.set(values.subarray(slots[first], slots[first] + count), offset);
    else gatherInto(values, slots, first, count, registers, offset);
  };
}

function gatherInto(
  values: Float64Array,
  slots: Int32Array,
  first: number,
  count: number,
  into: Float64Array,
  offset: number,
): void {
  for (let row = 0; row < count; row++) into[offset + row] = values[slots[first + row]];
}
