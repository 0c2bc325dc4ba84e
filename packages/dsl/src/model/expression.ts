import type { Span } from "../diagnostics/source.ts";
import type { Comparison } from "../syntax/tree.ts";
import type { FunctionName } from "./functions.ts";
import type { Label } from "./label.ts";
import type { Index, ModelSet, Quantity, Table } from "./model.ts";

/**
 * An indexed expression, or a condition on data. Nodes are immutable and may be shared; children are always `args`.
 * a − b is a + (−1)·b and a / b is a · b^−1. Only nodes that the modeller wrote have a span.
 */
export type Expr = { readonly args: readonly Expr[]; readonly span?: Span } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "label"; readonly label: Label }
  | { readonly kind: "index"; readonly index: Index }
  /** ord has the subscript as its argument. */
  | { readonly kind: "ord" | "card"; readonly set: ModelSet }
  /** The arguments are subscripts. */
  | { readonly kind: "ref"; readonly target: Quantity }
  /** power is [base, exponent]; if is [test, yes, no]. */
  | { readonly kind: "add" | "multiply" | "power" | "if" | "given" }
  | { readonly kind: "call"; readonly name: FunctionName }
  /** The arguments are [body, ...guards]. */
  | { readonly kind: "sum"; readonly indices: readonly Index[] }
  | { readonly kind: "prod"; readonly indices: readonly Index[] }
  /** Where both sides are labels of `set`, and it holds text, they are ordered as the set is. */
  | { readonly kind: "compare"; readonly operator: Comparison; readonly set?: ModelSet }
  | { readonly kind: "and" | "or" | "not" }
  /** Whether the set or quantity has an element at these subscripts. */
  | { readonly kind: "member"; readonly table: Table }
  /** A gathered input. Found only in blocks, whose formulas hold nothing but inputs, numbers and arithmetic. */
  | { readonly kind: "input"; readonly position: number }
);

export type ExprOf<Kind extends Expr["kind"]> = Expr & { readonly kind: Kind };

export function number(value: number): Expr {
  return { kind: "number", value, args: [] };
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
