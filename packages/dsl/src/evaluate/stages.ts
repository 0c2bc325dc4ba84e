import { memoize } from "../model/traverse.ts";
import type { Loader, Tape } from "../tape/tape.ts";
import { productsOf } from "./products.ts";
import type { Block, Stage } from "./stage.ts";

const planOf = memoize(({ blocks }: Stage) => ({
  products: productsOf(blocks),
  others: blocks.filter(({ scale }) => scale === undefined),
}));

export function runStage(stage: Stage, values: Float64Array): void {
  values.fill(0, stage.start, stage.start + stage.count);
  if (stage.base !== undefined) values.set(stage.base, stage.start);
  const { products, others } = planOf(stage);
  for (const add of products) add(values, false);
  for (const block of others) addTape(block.tape, block, values, values);
  applyPins(stage, values);
}

/** As `runStage` on the sizes of the slots, with no term cancelling another. `tapeOf` does that for a formula. */
export function measureStage(
  stage: Stage,
  values: Float64Array,
  sizes: Float64Array,
  tapeOf: (block: Block) => Tape,
): void {
  sizes.fill(0, stage.start, stage.start + stage.count);
  const { products, others } = planOf(stage);
  for (const add of products) add(sizes, true);
  for (const block of others) addTape(tapeOf(block), block, values, sizes);
}

export function applyPins({ start, pins }: Stage, values: Float64Array): void {
  if (pins === undefined) return;
  for (const { elements, value } of pins)
    for (let at = 0; at < elements.length; at++) values[start + elements[at]] = value;
}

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

/** Runs a tape on a block's inputs in `values`, and adds its result to the block's targets in `totals`. */
export function addTape(tape: Tape, block: Block, values: Float64Array, totals: Float64Array): void {
  const { targets } = block.site;
  tape.run(targets.length, loaderOf(block, values), (_, results, offset, first, count) => {
    for (let row = 0; row < count; row++) totals[targets[first + row]] += results[offset + row];
  });
}
