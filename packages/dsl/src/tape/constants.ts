import { isArithmetic } from "../derive/partial.ts";
import type { Expr } from "../model/expression.ts";
import { memoizeCostly } from "../model/traverse.ts";
import { Tape } from "./tape.ts";

const isConstant: (expr: Expr) => boolean = memoizeCostly(
  (expr) => expr.kind === "number" || (isArithmetic(expr) && expr.args.every(isConstant)),
);

/** The value of arithmetic on numbers alone. */
export function constantOf(expr: Expr): number | undefined {
  if (expr.kind === "number") return expr.value;
  if (!isConstant(expr)) return undefined;
  const [first, second] = expr.args;
  // This is how a negative number is written.
  if (expr.kind === "multiply" && expr.args.length === 2 && first.kind === "number" && second.kind === "number")
    return first.value * second.value;
  let value = Number.NaN;
  new Tape([expr], 0).run(
    1,
    () => undefined,
    (_, values, offset) => {
      value = values[offset];
    },
  );
  return value;
}
