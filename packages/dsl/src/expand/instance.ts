import type { Span } from "../diagnostics/source.ts";
import type { Expr, ExprOf } from "../model/expression.ts";
import type { Index, ModelSet, Named, Table } from "../model/model.ts";
import type { Domain } from "./domain.ts";
import type { Frame } from "./frame.ts";
import type { LabelSet } from "./label-set.ts";

/**
 * A model with its data, as the steps of the compiler see it. Sets, data and formulas may be defined by one another,
 * so each is worked out when it is first asked for here.
 */
export interface Instance {
  labels(set: ModelSet): LabelSet;
  setsOf(indices: readonly Index[]): LabelSet[];
  /** A parameter's elements are those that have a value of their own. */
  domain(table: Table): Domain;
  /** The slots of a variable, a parameter or a let of data. */
  slotsAt(reference: ExprOf<"ref">, frame: Frame): Int32Array;
  /** As `slotsAt`, with no index in scope. */
  slotAt(reference: ExprOf<"ref">): number;
  /** The values of data that shape the model. A change in them calls for a new compilation. */
  shapingValues(reference: ExprOf<"ref">, frame: Frame): Float64Array;
  /** The values of an `if`, a sum or a product of data, whose tests may in turn need values. */
  foldedValues(expr: Expr, frame: Frame): Float64Array;
  /** Blames a declaration for any size limit that `work` runs into. */
  within<Result>(owner: Named, work: () => Result): Result;
  refuseSize(count: number, what: string, limit: number): never;
  /** The nearest thing to an expression that the modeller wrote. */
  spanOf(expr: Expr): Span;
}
