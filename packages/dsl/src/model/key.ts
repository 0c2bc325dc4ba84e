import type { Expr } from "./expression.ts";
import type { Index } from "./model.ts";
import { freeIndices, memoize } from "./traverse.ts";

let identities = 0;
const identityOf = memoize<object, number>(() => identities++);

function tagOf(expr: Expr): string | number {
  switch (expr.kind) {
    case "number":
      return expr.value;
    case "label":
      return JSON.stringify(expr.label);
    case "input":
      return expr.position;
    case "call":
      return expr.name;
    case "prod":
      return expr.extreme ?? "";
    case "compare":
      return expr.operator;
    case "ref":
      return identityOf(expr.target);
    case "member":
      return identityOf(expr.table);
    case "ord":
    case "card":
      return identityOf(expr.set);
    default:
      return "";
  }
}

function spell(expr: Expr, numbered: readonly Index[]): string {
  if (expr.kind === "index") {
    const at = numbered.lastIndexOf(expr.index);
    return at < 0 ? `i${identityOf(expr.index)}` : `#${at}`;
  }
  const bound = expr.kind === "sum" || expr.kind === "prod" ? expr.indices : [];
  const inner = bound.length > 0 ? [...numbered, ...bound] : numbered;
  const args = expr.args.map((arg) => (inner.length === 0 ? keyOf(arg) : spell(arg, inner)));
  return `${expr.kind}${tagOf(expr)}${bound.map(({ set }) => identityOf(set))}(${args})`;
}

/** Equal for expressions that differ only in their spans and in the names of their bound indices. */
export const keyOf: (expr: Expr) => string = memoize((expr) => spell(expr, []));

/** Equal for expressions that are the same function of their free indices, taken in order of appearance. */
export function patternOf(expr: Expr): string {
  const free = freeIndices(expr);
  return `${free.map(({ set }) => identityOf(set))}:${spell(expr, free)}`;
}
