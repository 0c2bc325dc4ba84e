import { type Expr, sumOver } from "./expression.ts";
import { presence } from "./guards.ts";
import { type Definition, Level } from "./model.ts";
import { binding, isData, memoizeCostly, substitute } from "./traverse.ts";

const HEAVIEST_INLINED = 24;

/** A reference to a let, written out. */
export function unfolded(definition: Definition, subscripts: readonly Expr[]): Expr {
  const body = substitute(definition.body, binding(definition.indices, subscripts));
  return sumOver([], presence(definition, subscripts), body);
}

/** Whether a formula of variables is cheaper written out where it is used than computed once and kept. */
export function isLight({ role, level, body }: Definition): boolean {
  return role === "let" && level !== Level.Data && weightOf(body) <= HEAVIEST_INLINED;
}

const weightOf: (expr: Expr) => number = memoizeCostly((expr) => {
  if (isData(expr)) return 1;
  if (expr.kind === "sum" || expr.kind === "prod") return Number.POSITIVE_INFINITY;
  if (expr.kind !== "ref") return expr.args.reduce((weight, arg) => weight + weightOf(arg), 1);
  return expr.target.kind === "definition" && isLight(expr.target) ? weightOf(expr.target.body) : 1;
});
