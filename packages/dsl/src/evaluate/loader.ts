import type { Loader } from "../tape/tape.ts";
import type { Block } from "./stage.ts";

export function loaderOf({ inputs }: Block, values: Float64Array): Loader {
  return (input, registers, offset, first, count) =>
    gatherInto(values, inputs[input].slots, first, count, registers, offset);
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
