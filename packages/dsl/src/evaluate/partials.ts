import { partial } from "../derive/partial.ts";
import { input } from "../model/expression.ts";
import { type Loader, type Sink, Tape } from "../tape/tape.ts";
import { chainRule } from "./chain-rule.ts";
import { loaderOf } from "./loader.ts";
import { type Block, perFormula } from "./stage.ts";

export const BACKENDS = ["wasm", "cpu", "float64"] as const;

export type BackendName = (typeof BACKENDS)[number];

/** The one thing that back ends differ in. */
export interface Backend {
  readonly name: BackendName;
  /** Result k is the partial of the block's formula with respect to the input block.varying[k]. */
  partials(block: Block, values: Float64Array, sink: Sink): void;
  /** The partial of a number times one input, which is the same in every row. */
  uniformPartial(block: Block, values: Float64Array): number;
  /** Drops what it keeps of the data, which may have changed. */
  forget?(): void;
}

const tapeOf = perFormula(({ formula, varying, inputs }) => {
  const slopes = varying.map((at) => partial(formula, input(at)));
  return new Tape(slopes, inputs.length);
});

const quickTapeOf = perFormula(({ formula, varying, inputs }) => {
  const slopes = chainRule(formula, inputs.length);
  return new Tape(
    varying.map((at) => slopes[at]),
    inputs.length,
  );
});

/** Simplifying a long formula's partials pays only if it has this many rows. */
const FEWEST_ROWS_SIMPLIFIED = 1024;
const MOST_STEPS_SIMPLIFIED = 8;

export const FLOAT64: Backend = {
  name: "float64",
  uniformPartial: ({ scale }) => scale as number,
  partials(block, values, sink) {
    const count = block.site.targets.length;
    const load = loaderOf(block, values);
    const isQuick = count < FEWEST_ROWS_SIMPLIFIED && block.tape.steps.length > MOST_STEPS_SIMPLIFIED;
    const quick = isQuick ? finiteResults(quickTapeOf(block), count, load) : undefined;
    if (quick === undefined) tapeOf(block).run(count, load, sink);
    else for (let at = 0; at < block.varying.length; at++) sink(at, quick, at * count, 0, count);
  },
};

let results = new Float64Array(0);

/** One result after another, in an array that the next call overwrites. */
function finiteResults(tape: Tape, count: number, load: Loader): Float64Array | undefined {
  if (results.length < count * tape.results.length) results = new Float64Array(count * tape.results.length);
  let zero = 0;
  tape.run(count, load, (at, cells, offset, first, rows) => {
    for (let row = 0; row < rows; row++) {
      results[at * count + first + row] = cells[offset + row];
      zero += 0 * cells[offset + row];
    }
  });
  return zero === 0 ? results : undefined;
}
