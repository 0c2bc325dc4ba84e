import { partial } from "../derive/partial.ts";
import { input } from "../model/expression.ts";
import { type Sink, Tape } from "../tape/tape.ts";
import { loaderOf } from "./loader.ts";
import { type Block, perFormula } from "./stage.ts";

export const BACKENDS = ["wasm", "cpu", "float64"] as const;

export type BackendName = (typeof BACKENDS)[number];

/** The one thing that back ends differ in. */
export interface Backend {
  readonly name: BackendName;
  /** Result k is the partial of the block's formula with respect to the input block.varying[k]. */
  partials(block: Block, values: Float64Array, sink: Sink): void;
  /** Drops what it keeps of the data, which may have changed. */
  forget?(): void;
}

const tapeOf = perFormula(({ formula, varying, inputs }) => {
  const slopes = varying.map((at) => partial(formula, input(at)));
  return new Tape(slopes, inputs.length);
});

export const FLOAT64: Backend = {
  name: "float64",
  partials: (block, values, sink) => tapeOf(block).run(block.site.targets.length, loaderOf(block, values), sink),
};
