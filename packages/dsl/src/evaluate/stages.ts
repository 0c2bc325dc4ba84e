import { Layer } from "./layer.ts";
import { runSequence } from "./sequence.ts";
import type { Block, Stage } from "./stage.ts";

export { loaderOf } from "./loader.ts";

const layers = new WeakMap<Stage, Layer>();

/** A stage as a layer of its own. */
export function layerOf(stage: Stage): Layer {
  const layer = layers.get(stage) ?? new Layer([stage], stage.blocks);
  layers.set(stage, layer);
  return layer;
}

export function runStage(stage: Stage, values: Float64Array): void {
  if (stage.blocks.length === 0 && stage.base?.length === stage.count) values.set(stage.base, stage.start);
  else if (stage.sequence === undefined) layerOf(stage).run(values);
  else runSequence(stage, stage.sequence, values);
  applyPins(stage, values);
}

/** Takes the blocks out of a stage, which then only clears its slots. */
export function takeBlocks(stage: Stage): Block[] {
  layers.delete(stage);
  return stage.blocks.splice(0);
}

export function applyPins({ start, pins }: Stage, values: Float64Array): void {
  if (pins === undefined) return;
  for (const { elements, value } of pins)
    for (let at = 0; at < elements.length; at++) values[start + elements[at]] = value;
}
