import { call, type Expr } from "../model/expression.ts";
import { memoize } from "../model/traverse.ts";
import { Tape } from "../tape/tape.ts";
import type { Block, Stage } from "./stage.ts";
import { measureStage } from "./stages.ts";

const withoutCancelling: (expr: Expr) => Expr = memoize((expr) =>
  expr.kind === "add" || expr.kind === "multiply"
    ? { ...expr, args: expr.args.map(withoutCancelling) }
    : call("abs", expr),
);

const tapeOf = memoize((block: Block) => new Tape([withoutCancelling(block.formula)], block.inputs.length));

/** Writes for each of the stages' slots the sum of the sizes of its terms, and for every other slot its own size. */
export function measureStages(stages: readonly Stage[], values: Float64Array, sizes: Float64Array): void {
  for (let slot = 0; slot < sizes.length; slot++) sizes[slot] = Math.abs(values[slot]);
  for (const stage of stages) measureStage(stage, values, sizes, tapeOf);
}
