import type { FunctionName } from "../model/functions.ts";
import type { Label } from "../model/label.ts";
import type { Extreme, ModelSet, Quantity, Table } from "../model/model.ts";
import type { Comparison } from "../syntax/tree.ts";
import type { Doc } from "./layout.ts";

/** How tightly a printed expression holds together. */
export enum Grip {
  Choice,
  Or,
  And,
  Not,
  Comparison,
  Sum,
  /** Σ x, which swallows any factor that follows it. */
  Open,
  Product,
  Power,
  Atom,
}

export interface Printed {
  readonly doc: Doc;
  readonly grip: Grip;
}

/** `i in Plants`, or `(a, b) in Links`. */
export interface Binder {
  readonly letters: readonly Doc[];
  readonly set: ModelSet;
}

/** What differs between model text and LaTeX. The writer settles signs, divisions, brackets and index names. */
export interface Notation {
  /** Finite or not, and never negative. */
  number(value: number): Printed;
  label(label: Label): Doc;
  /** `copy` counts the indices of the same name that are already in scope. */
  index(name: string, copy: number): string;
  reference(target: Quantity, subscripts: readonly Doc[]): Printed;
  position(set: ModelSet, subscript: Doc): Doc;
  size(set: ModelSet): Doc;
  brackets(inner: Doc): Doc;
  times(factors: readonly Printed[]): Printed;
  over(numerator: Printed, denominator: Printed): Printed;
  power(base: Printed, exponent: Printed): Printed;
  call(name: FunctionName, args: readonly Printed[]): Printed;
  series(
    kind: "sum" | "prod" | Extreme,
    binders: readonly Binder[],
    guards: readonly Printed[],
    body: Printed,
  ): Printed;
  /** Without `no`, the value is 0 where the test fails. */
  choice(test: Printed, yes: Printed, no?: Printed): Printed;
  /** What follows a declaration's name in "for each …". */
  domain(binders: readonly Binder[], guards: readonly Printed[]): Doc;
  membership(table: Table, subscripts: readonly Doc[], holds: boolean): Printed;
  readonly words: Readonly<Record<Comparison | "and" | "or" | "not", string>>;
}

/** In brackets, unless it holds at least as tightly as `least`. */
export function held(notation: Notation, { doc, grip }: Printed, least: Grip): Doc {
  return grip >= least ? doc : notation.brackets(doc);
}
