import type { Span } from "../diagnostics/source.ts";
import type { Comparison } from "../syntax/tree.ts";
import type { Label } from "./label.ts";

// The test after `from ... where`. Only the file can tell which of its names are columns, so it stays apart from
// the model's other formulas, and refers to those by their places in the filter's lists.

export type RowValue =
  | { readonly kind: "text"; readonly label: Label }
  | { readonly kind: "formula"; readonly formula: number }
  /** A column if the file has it, and otherwise the formula, which is a parameter. */
  | { readonly kind: "name"; readonly name: number; readonly formula?: number }
  | { readonly kind: "apply"; readonly operate: (a: number, b: number) => number; readonly args: readonly RowValue[] };

export type RowCondition =
  | { readonly kind: "and" | "or" | "not"; readonly args: readonly RowCondition[] }
  | {
      readonly kind: "compare";
      readonly operator: Comparison;
      readonly sides: readonly RowValue[];
      readonly span: Span;
    }
  | { readonly kind: "member"; readonly set: number; readonly items: readonly RowValue[] };

export interface FilterName {
  readonly text: string;
  /** With no column of the name it is a parameter, or a fault. A "rival" one yields only to its exact spelling. */
  readonly parameter: "none" | "fallback" | "rival";
}
