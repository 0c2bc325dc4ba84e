import { partial } from "../derive/partial.ts";
import type { Block } from "../lower/stage.ts";
import { input } from "../model/expression.ts";
import { memoize } from "../model/traverse.ts";
import { loaderOf } from "./stages.ts";
import { type Sink, Tape } from "./tape.ts";

export const BACKENDS = ["wasm", "cpu", "float64"] as const;

export type BackendName = (typeof BACKENDS)[number];

/** The one thing that back ends differ in. */
export interface Backend {
  readonly name: BackendName;
  /** Result k is the partial of the block's formula with respect to the input block.varying[k]. */
  partials(block: Block, values: Float64Array, sink: Sink): void;
}

const tapeOf = memoize(({ formula, varying, inputs }: Block) => {
  const slopes = varying.map((at) => partial(formula, input(at)));
  return new Tape(slopes, inputs.length);
});

export const FLOAT64: Backend = {
  name: "float64",
  partials: (block, values, sink) => tapeOf(block).run(block.site.targets.length, loaderOf(block, values), sink),
};

let wasmFiles: string | Readonly<Record<string, string>> | undefined;

/** Says where tfjs's .wasm files are, if not in its own package: a folder that ends in a slash, or each file's URL. */
export function locateWasm(files: string | Readonly<Record<string, string>>): void {
  wasmFiles = files;
}

/** tfjs is loaded only when one of its back ends is first asked for. */
export async function openBackend(name: BackendName): Promise<Backend> {
  return name === "float64" ? FLOAT64 : (await import("../tensors/backend.ts")).openTensors(name, wasmFiles);
}
