import { call, type Expr } from "../model/expression.ts";
import { memoize } from "../model/traverse.ts";
import { Tape } from "../tape/tape.ts";
import type { Layer } from "./layer.ts";
import { perFormula, type Stage } from "./stage.ts";
import { layerOf } from "./stages.ts";

const withoutCancelling: (expr: Expr) => Expr = memoize((expr) =>
  expr.kind === "add" || expr.kind === "multiply"
    ? { ...expr, args: expr.args.map(withoutCancelling) }
    : call("abs", expr),
);

const tapeOf = perFormula(({ formula, inputs }) => new Tape([withoutCancelling(formula)], inputs.length));

/** Writes for each of the layers' slots the sum of the sizes of its terms, and for every other slot its own size. */
export function measureLayers(layers: readonly Layer[], values: Float64Array, sizes: Float64Array): void {
  for (let slot = 0; slot < sizes.length; slot++) sizes[slot] = Math.abs(values[slot]);
  for (const layer of layers) layer.measure(values, sizes, tapeOf);
}

export function measureStages(stages: readonly Stage[], values: Float64Array, sizes: Float64Array): void {
  measureLayers(stages.map(layerOf), values, sizes);
}
