import type { FunctionName } from "./function-name.ts";
import type { Expr, Index, Quantity, Table } from "./model.ts";

export type { Expr };

export type ExprOf<Kind extends Expr["kind"]> = Expr & { readonly kind: Kind };

export const NO_ARGS: readonly Expr[] = [];

export function number(value: number): Expr {
  return { kind: "number", value, args: NO_ARGS, span: undefined };
}

export const ZERO = number(0);
export const ONE = number(1);
export const MINUS_ONE = number(-1);

export function isNumber(expr: Expr, value: number): boolean {
  return expr.kind === "number" && expr.value === value;
}

export function indexed(index: Index): Expr {
  return { kind: "index", index, args: [] };
}

/** By default, the element at the quantity's own indices. */
export function ref(target: Quantity, subscripts: readonly Expr[] = target.indices.map(indexed)): Expr {
  return { kind: "ref", target, args: subscripts };
}

export function input(position: number): Expr {
  return { kind: "input", position, args: [] };
}

export function call(name: FunctionName, ...args: Expr[]): Expr {
  return { kind: "call", name, args };
}

export function member(table: Table, subscripts: readonly Expr[]): Expr {
  return { kind: "member", table, args: subscripts };
}

export function equal(left: Expr, right: Expr): Expr {
  return { kind: "compare", operator: "==", args: [left, right] };
}

export function not(test: Expr): Expr {
  return test.kind === "not" ? test.args[0] : { kind: "not", args: [test] };
}

export function all(tests: readonly Expr[]): Expr {
  return tests.length === 1 ? tests[0] : { kind: "and", args: tests };
}

export function conjuncts(test: Expr): Expr[] {
  return test.kind === "and" ? test.args.flatMap(conjuncts) : [test];
}

/** The sum of `body` over `indices` where all guards hold. With no indices it is `body` where they hold, else 0. */
export function sumOver(indices: readonly Index[], guards: readonly Expr[], body: Expr): Expr {
  if (isNumber(body, 0)) return ZERO;
  if (indices.length > 0) return { kind: "sum", indices, args: [body, ...guards] };
  return guards.length === 0 ? body : { kind: "if", args: [all(guards), body, ZERO] };
}
