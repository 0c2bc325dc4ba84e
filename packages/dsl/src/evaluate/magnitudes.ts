import { call, type Expr, ONE } from "../model/expression.ts";
import { memoize } from "../model/traverse.ts";
import { Tape } from "../tape/tape.ts";
import type { Layer } from "./layer.ts";
import { perFormula, type Stage } from "./stage.ts";
import { layerOf } from "./stages.ts";

const withoutCancelling: (expr: Expr) => Expr = memoize((expr) => {
  if (expr.kind === "add" || expr.kind === "multiply") return { ...expr, args: expr.args.map(withoutCancelling) };
  // A logarithm carries its argument's relative error, however near 0 it is itself.
  if (expr.kind === "call" && expr.name === "log") return { kind: "add", args: [call("abs", expr), ONE] };
  return call("abs", expr);
});

const tapeOf = perFormula(({ formula, inputs }) => new Tape([withoutCancelling(formula)], inputs.length));

/** Writes for each of the layers' slots the sum of the sizes of its terms, and for every other slot its own size. */
export function measureLayers(layers: readonly Layer[], values: Float64Array, sizes: Float64Array): void {
  dropSigns(values, sizes);
  for (const layer of layers) layer.measure(values, sizes, tapeOf);
}

export function measureStages(stages: readonly Stage[], values: Float64Array, sizes: Float64Array): void {
  measureLayers(stages.map(layerOf), values, sizes);
}

function dropSigns(values: Float64Array, sizes: Float64Array): void {
  for (let slot = 0; slot < sizes.length; slot++) sizes[slot] = Math.abs(values[slot]);
}
