import { COMPARISONS } from "../model/comparisons.ts";
import { all, conjuncts, type Expr, isNumber, member } from "../model/expression.ts";
import { FUNCTIONS } from "../model/functions.ts";
import { keyOf } from "../model/key.ts";
import { isLight, unfolded } from "../model/lets.ts";
import { constantOf } from "../tape/constants.ts";
import type { Instance } from "./instance.ts";

/** Adding up more alternatives than this would cost more than it saves. */
const MOST_ALTERNATIVES = 8;

/** Tests outside which an expression is 0. They let sum(b, x[a, b]) walk the arcs of a sparse x, not all nodes. */
export function supportOf(instance: Instance, expr: Expr): Expr[] {
  const of = (inner: Expr): Expr[] => supportOf(instance, inner);
  const [first, second, third] = expr.args;
  switch (expr.kind) {
    case "ref": {
      const { target } = expr;
      if (target.kind === "definition" && isLight(target)) return of(unfolded(target, expr.args));
      if (target.kind === "parameter" && (target.fallback === undefined || !isNumber(target.fallback, 0))) return [];
      return instance.domain(target).isWhole ? [] : [member(target, expr.args)];
    }
    case "multiply":
      return expr.args.flatMap(of);
    case "given":
      return of(first);
    case "power":
      return (constantOf(second) ?? 0) > 0 ? of(first) : [];
    case "call":
      if (expr.name === "spare") return of(second);
      return FUNCTIONS[expr.name].keepsZero ? of(first) : [];
    case "if":
      return isNumber(third, 0) ? [...conjuncts(first), ...of(second)] : [];
    case "add": {
      const supports = expr.args.map(of);
      if (supports.some(({ length }) => length === 0)) return [];
      const alternatives = [...new Map(supports.map(all).map((test) => [keyOf(test), test])).values()];
      if (alternatives.length === 1) return supports[0];
      return alternatives.length > MOST_ALTERNATIVES ? [] : [{ kind: "or", args: alternatives }];
    }
    default:
      return [];
  }
}

/** `where trips[a, b] > 0`, with a default of 0, can hold only where the file has an entry. */
export function impliedBy(guard: Expr): Expr[] {
  if (guard.kind !== "compare") return [];
  const at = guard.args.findIndex(({ kind }) => kind === "ref");
  const read: Expr | undefined = guard.args[at];
  if (read?.kind !== "ref" || read.target.kind !== "parameter" || read.target.fallback === undefined) return [];
  const [left, right] = guard.args.with(at, read.target.fallback).map(constantOf);
  const failsByDefault = left !== undefined && right !== undefined && !COMPARISONS[guard.operator](left, right);
  return failsByDefault ? [member(read.target, read.args)] : [];
}
