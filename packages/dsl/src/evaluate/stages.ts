import type { Block, Stage } from "../lower/stage.ts";
import type { Loader, Tape } from "./tape.ts";

export function runStage(stage: Stage, values: Float64Array): void {
  values.fill(0, stage.start, stage.start + stage.count);
  if (stage.base !== undefined) values.set(stage.base, stage.start);
  for (const block of stage.blocks) {
    if (block.scale === undefined) addTape(block.tape, block, values, values);
    else addProduct(block, block.scale, values);
  }
  applyPins(stage, values);
}

export function applyPins({ start, pins = [] }: Stage, values: Float64Array): void {
  for (const { elements, value } of pins) for (const element of elements) values[start + element] = value;
}

export function loaderOf({ inputs }: Block, values: Float64Array): Loader {
  return (input, registers, offset, first, count) => {
    const { slots } = inputs[input];
    for (let row = 0; row < count; row++) registers[offset + row] = values[slots[first + row]];
  };
}

/** Runs a tape on a block's inputs in `values`, and adds its result to the block's targets in `totals`. */
export function addTape(tape: Tape, block: Block, values: Float64Array, totals: Float64Array): void {
  const { targets } = block.site;
  tape.run(targets.length, loaderOf(block, values), (_, results, offset, first, count) => {
    for (let row = 0; row < count; row++) totals[targets[first + row]] += results[offset + row];
  });
}

export function addProduct({ inputs, site: { targets } }: Block, scale: number, values: Float64Array): void {
  const count = targets.length;
  if (inputs.length === 0) {
    for (let row = 0; row < count; row++) values[targets[row]] += scale;
    return;
  }
  const a = inputs[0].slots;
  if (inputs.length === 1) {
    for (let row = 0; row < count; row++) values[targets[row]] += scale * values[a[row]];
    return;
  }
  const b = inputs[1].slots;
  for (let row = 0; row < count; row++) values[targets[row]] += scale * values[a[row]] * values[b[row]];
}
