import { factorsOf, negate, productOf, totalOf } from "../model/algebra.ts";
import { type Expr, type ExprOf, ZERO } from "../model/expression.ts";
import { mentions } from "../model/guards.ts";
import type { Index } from "../model/model.ts";
import { freeIndices, isData, substitute } from "../model/traverse.ts";
import { productOfSizes } from "./domain.ts";
import type { Instance } from "./instance.ts";
import { type Threshold, thresholdsOf } from "./thresholds.ts";

/** A sum with no more terms than this is taken as it is written. */
const MOST_WRITTEN = 32;

/** A sum such as sum(s where s <= t, 0.9^(t - s) * x[s]), whose value at one t follows from that at the one before. */
export interface RunningForm {
  readonly threshold: Threshold;
  /** The guards besides the threshold. */
  readonly guards: readonly Expr[];
  /** The outer indices that only move the threshold and the discount. The others tell one series from another. */
  readonly clocks: readonly Index[];
}

export function runningFormOf(instance: Instance, sum: ExprOf<"sum">): RunningForm | undefined {
  const { indices } = sum;
  const [body, ...all] = sum.args;
  for (const guard of all) {
    const [threshold, second] = thresholdsOf(guard, indices);
    if (threshold === undefined || second !== undefined) continue;
    const guards = all.filter((other) => other !== guard);
    const clocks = freeIndices(threshold.limit).filter(
      (clock) =>
        ![threshold.key, ...guards].some((expr) => mentions(expr, [clock])) &&
        growthOf(body, indices, [clock], new Map()) !== undefined,
    );
    if (clocks.length > 0 && productOfSizes(instance.setsOf(indices)) > MOST_WRITTEN)
      return { threshold, guards, clocks };
  }
  return undefined;
}

/** The factors by which every term grows as the clocks move on from `earlier`. Undefined if terms do not grow alike. */
export function growthOf(
  term: Expr,
  indices: readonly Index[],
  clocks: readonly Index[],
  earlier: ReadonlyMap<Index, Expr>,
): Expr[] | undefined {
  const moving = [...indices, ...clocks];
  const ofFactor = (factor: Expr): Expr[] | undefined => {
    if (!mentions(factor, clocks)) return [];
    if (!isData(factor) || !mentions(factor, indices)) return undefined;
    const [base, exponent] = factor.args;
    if (factor.kind === "power" && !mentions(exponent, moving))
      return growthOf(base, indices, clocks, earlier)?.map((growth) => ({ ...factor, args: [growth, exponent] }));
    const isExponential =
      factor.kind === "power" ? !mentions(base, moving) : factor.kind === "call" && factor.name === "exp";
    const part = isExponential ? partOn(exponent ?? base, indices, clocks) : undefined;
    if (part === undefined) return undefined;
    return [{ ...factor, args: factor.args.with(-1, totalOf([part, negate(substitute(part, earlier))])) }];
  };
  const growths = factorsOf(term).map(ofFactor);
  return growths.every((growth) => growth !== undefined) ? growths.flat() : undefined;
}

/** For a sum of a part that the clocks move and one that the summed indices move, the first. */
function partOn(expr: Expr, indices: readonly Index[], clocks: readonly Index[]): Expr | undefined {
  if (!mentions(expr, clocks)) return ZERO;
  if (!mentions(expr, indices)) return expr;
  if (expr.kind === "add") {
    const parts = expr.args.map((arg) => partOn(arg, indices, clocks));
    return parts.every((part) => part !== undefined) ? totalOf(parts) : undefined;
  }
  const moving = expr.args.filter((arg) => mentions(arg, [...indices, ...clocks]));
  const part = expr.kind === "multiply" && moving.length === 1 ? partOn(moving[0], indices, clocks) : undefined;
  return part && productOf(expr.args.map((arg) => (arg === moving[0] ? part : arg)));
}
