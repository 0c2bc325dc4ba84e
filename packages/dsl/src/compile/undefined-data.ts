import { dataFault } from "../data/faults.ts";
import { whereAt } from "../data/validate.ts";
import { isArithmetic, leavesOf } from "../derive/partial.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Stage } from "../evaluate/stage.ts";
import { Frame } from "../expand/frame.ts";
import { valuesOf } from "../expand/values.ts";
import type { Expr } from "../model/expression.ts";
import { unfolded } from "../model/lets.ts";
import { nodesOf } from "../model/traverse.ts";
import type { ModelInstance } from "./instance.ts";

/** Finds data that the stages read and that are NaN. `isDropped` tells the targets that do not count. */
export function findUndefinedData(
  instance: ModelInstance,
  stages: readonly Stage[],
  isDropped: (slot: number) => boolean,
): Diagnostic[] {
  const { values } = instance.store;
  const isSuspect = ({ kind, start, count }: Stage): boolean => {
    if (kind === "data")
      for (let slot = start; slot < start + count; slot++) if (Number.isNaN(values[slot])) return true;
    return false;
  };
  if (!instance.lowering.stages.some(isSuspect)) return [];
  return stages.flatMap(({ blocks }) =>
    blocks.flatMap(({ inputs, site }) =>
      inputs.flatMap(({ varies, sources, slots }) => {
        const row = !varies
          ? slots.findIndex((slot, at) => Number.isNaN(values[slot]) && !isDropped(site.targets[at]))
          : -1;
        if (row < 0) return [];
        const frame = site.frame === Frame.UNIT ? site.frame : site.frame.select(Int32Array.of(row));
        const culprit = innermost(instance, sources[row] ?? sources[0], frame);
        // A derivative may take an infinity from itself, in a formula that the modeller never wrote.
        const isInfinite = (node: Expr): boolean => Math.abs(valuesOf(instance, node, frame)[0]) === Infinity;
        const infinite = culprit.span === undefined ? leavesOf(culprit).find(isInfinite) : undefined;
        if (infinite?.span) return [dataFault.infiniteData(infinite.span, whereAt(instance, infinite, frame, 0))];
        const span = [...nodesOf([culprit])].find((node) => node.span !== undefined)?.span;
        return span === undefined ? [] : [dataFault.undefinedData(span, whereAt(instance, culprit, frame, 0))];
      }),
    ),
  );
}

/** The smallest part of an expression that is NaN in the frame's one row. */
function innermost(instance: ModelInstance, expr: Expr, frame: Frame): Expr {
  const isLet = expr.kind === "ref" && expr.target.kind === "definition";
  const parts = isLet ? [unfolded(expr.target, expr.args)] : isArithmetic(expr) ? expr.args : [];
  const part = parts.find((each) => Number.isNaN(valuesOf(instance, each, frame)[0]));
  return part === undefined ? expr : innermost(instance, part, frame);
}
