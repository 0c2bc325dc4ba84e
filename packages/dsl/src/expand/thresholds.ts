import { negate, splitCoefficient, totalOf } from "../model/algebra.ts";
import type { Expr, ExprOf } from "../model/expression.ts";
import { mentions } from "../model/guards.ts";
import type { Index } from "../model/model.ts";
import { freeIndices } from "../model/traverse.ts";
import type { Frame } from "./frame.ts";
import type { Instance } from "./instance.ts";
import { rowsWhere } from "./rows.ts";
import { comparand, isLabelLike } from "./tests.ts";

/** An inequality as a limit on a key: in `s + 1 <= t`, summed over s, the key is s and the limit is t − 1. */
export interface Threshold {
  readonly test: ExprOf<"compare">;
  readonly key: Expr;
  readonly limit: Expr;
  /** Whether keys pass below the limit, not above it. */
  readonly isUpper: boolean;
  readonly isStrict: boolean;
}

/** The thresholds on `indices` that together say what a guard says, or none. */
export function thresholdsOf(guard: Expr, indices: readonly Index[]): Threshold[] {
  const isNegated = guard.kind === "not";
  const test = isNegated ? guard.args[0] : guard;
  if (test.kind !== "compare" || test.operator === "==" || test.operator === "!=") return [];
  // The negation of a test also holds where a side is undefined.
  if (isNegated && !test.args.every((side) => signedTerms(side).every(isWhole))) return [];
  const isStrict = (test.operator.length === 1) !== isNegated;
  const [less, more] = test.operator.startsWith("<") !== isNegated ? test.args : test.args.toReversed();
  const isDistance = less.kind === "call" && less.name === "abs" && !mentions(more, indices);
  const sides = isDistance ? [less.args[0], negate(less.args[0])] : [less];
  const found = sides.flatMap((side) => separated(side, more, indices) ?? []);
  return found.length === sides.length ? found.map((each) => ({ ...each, test, isStrict })) : [];
}

function separated(
  less: Expr,
  more: Expr,
  indices: readonly Index[],
): Omit<Threshold, "test" | "isStrict"> | undefined {
  const terms = [...signedTerms(less), ...signedTerms(more).map(negate)];
  const own = terms.filter((term) => mentions(term, indices));
  const isBare = (side: Expr, other: Expr): boolean => side.kind === "index" && !mentions(other, indices);
  if (isLabelLike(less) && isLabelLike(more) && own.length > 1) return undefined;
  if (own.length === 0) return undefined;
  // Terms change sides only where that rounds nothing.
  if (!isBare(less, more) && !isBare(more, less) && terms.every((term) => isWhole(term) || !freeIndices(term).length)) {
    const rest = totalOf(terms.filter((term) => !own.includes(term)));
    const isUpper = splitCoefficient(own[0]).coefficient > 0;
    const key = totalOf(own.map((term) => negate(isUpper ? negate(term) : term)));
    return { key, limit: isUpper ? negate(rest) : rest, isUpper };
  }
  if (!mentions(more, indices)) return { key: less, limit: more, isUpper: true };
  return mentions(less, indices) ? undefined : { key: more, limit: less, isUpper: false };
}

function signedTerms(expr: Expr): Expr[] {
  if (expr.kind === "add") return expr.args.flatMap(signedTerms);
  const { coefficient, rest } = splitCoefficient(expr);
  return coefficient === -1 && rest.length === 1 ? signedTerms(rest[0]).map(negate) : [expr];
}

function isWhole(term: Expr): boolean {
  const { coefficient, rest } = splitCoefficient(term);
  return Number.isInteger(coefficient) && rest.every(({ kind }) => ["index", "label", "ord", "card"].includes(kind));
}

/** The rows whose key is defined, in rising order of it, and their keys. */
export function sortedByKey(
  instance: Instance,
  { test, key }: Threshold,
  frame: Frame,
): { rows: Int32Array; keys: Float64Array } {
  const values = comparand(instance, test, key, frame);
  const rows = rowsWhere(frame.count, (row) => !Number.isNaN(values[row]));
  if (rows.some((row, at) => at > 0 && values[row] < values[rows[at - 1]]))
    rows.sort((a, b) => values[a] - values[b] || a - b);
  return { rows, keys: Float64Array.from(rows, (row) => values[row]) };
}

/** Among rising keys from `first` up to `end`, the place that parts those that pass a limit from those that fail it. */
export function cutOf(
  { isUpper, isStrict }: Threshold,
  limit: number,
  keys: Float64Array,
  first: number,
  end: number,
): number {
  if (Number.isNaN(limit)) return isUpper ? first : end;
  let [low, high] = [first, end];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] < limit || (keys[middle] === limit && isUpper !== isStrict)) low = middle + 1;
    else high = middle;
  }
  return low;
}
