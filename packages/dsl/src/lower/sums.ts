import { productOfSizes } from "../expand/domain.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { join } from "../expand/join.ts";
import { runningFormOf } from "../expand/running-form.ts";
import { factorsOf, negate, productOf, termsOf, totalOf } from "../model/algebra.ts";
import { conjuncts, type Expr, type ExprOf, equal, isNumber, ONE, sumOver, ZERO } from "../model/expression.ts";
import { mentions } from "../model/guards.ts";
import type { Index } from "../model/model.ts";
import { freeIndices } from "../model/traverse.ts";

/** Below this many rivals their sum is taken as written, since the total less one's own loses digits. */
const FEWEST_RIVALS = 64;

/**
 * Rewrites a sum so that as much of it as possible is the same for many rows, and so is computed once.
 * Returns the sum itself if nothing is gained.
 */
export function shared(instance: Instance, sum: ExprOf<"sum">): Expr {
  const { indices } = sum;
  const [body, ...guards] = sum.args;
  const inner = guards.filter((guard) => mentions(guard, indices));
  const outer = guards.filter((guard) => !inner.includes(guard));
  if (outer.length > 0) return sumOver([], outer, sumOver(indices, inner, body));

  const running = asRunningTotals(instance, sum);
  if (running !== undefined) return running;

  const around = (...exprs: Expr[]): Index[] =>
    [...new Set(exprs.flatMap(freeIndices))].filter((index) => !indices.includes(index));
  const terms = termsOf(body).map((term) => {
    const factors = factorsOf(term);
    const varying = factors.filter((factor) => mentions(factor, indices));
    return { term, varying, fixed: factors.filter((factor) => !varying.includes(factor)) };
  });

  const tied = guards.filter((guard) => around(guard).length > 0);
  if (tied.length > 0) {
    const own = tied.length === 1 ? excluded(instance, tied[0], indices) : undefined;
    if (own === undefined || terms.some(({ varying }) => mentions(productOf(varying), around(own)))) return sum;
    const rest = guards.filter((guard) => guard !== tied[0]);
    return totalOf([sumOver(indices, rest, body), negate(sumOver(indices, [own, ...rest], body))]);
  }

  const gaining = terms.filter(({ varying }) => around(...varying).length < around(sum).length);
  if (gaining.length === 0) return sum;
  const count =
    guards.length > 0
      ? join(instance, Frame.UNIT, indices, guards).frame.count
      : productOfSizes(instance.setsOf(indices));
  // With no terms, the factors that are taken out need not even be defined.
  if (count === 0) return ZERO;
  const kept = terms.filter((each) => !gaining.includes(each)).map(({ term }) => term);
  const taken = gaining.map(({ fixed, varying }) =>
    productOf([...fixed, sumOver(indices, guards, productOf(varying))]),
  );
  return totalOf(kept.length > 0 ? [...taken, sumOver(indices, guards, totalOf(kept))] : taken);
}

/** For `h != f` over a large set, the test `h == f`. */
function excluded(instance: Instance, guard: Expr, indices: readonly Index[]): Expr | undefined {
  const test = guard.kind === "not" ? guard.args[0] : guard;
  if (test.kind !== "compare" || test.operator !== (guard.kind === "not" ? "==" : "!=")) return undefined;
  const [rival, own] = mentions(test.args[0], indices) ? test.args : test.args.toReversed();
  const isWorthIt = rival.kind === "index" && instance.labels(rival.index.set).size > FEWEST_RIVALS;
  return isWorthIt && !mentions(own, indices) ? equal(rival, own) : undefined;
}

/** Brings out the running totals in a sum: sum(s where s <= t, x[s] / t + w[s, t]) has one. */
function asRunningTotals(instance: Instance, sum: ExprOf<"sum">): Expr | undefined {
  const { indices } = sum;
  const [body, ...guards] = sum.args;
  if (runningFormOf(instance, sum) !== undefined) return sum;
  const isRunning = (part: Expr): boolean => part.kind === "sum" && runningFormOf(instance, part) !== undefined;
  if (body.kind === "if" && isNumber(body.args[2], 0)) {
    const guarded = sumOver(indices, [...guards, ...conjuncts(body.args[0])], body.args[1]);
    return guarded.kind === "sum" ? asRunningTotals(instance, guarded) : undefined;
  }
  const count = sumOver(indices, guards, ONE);
  if (!isRunning(count)) return undefined;
  const kept: Expr[] = [];
  const taken = spread(body, indices).flatMap((factors) => {
    const total = sumOver(indices, guards, productOf(factors.filter((factor) => mentions(factor, indices))));
    if (isRunning(total)) return productOf([...factors.filter((factor) => !mentions(factor, indices)), total]);
    kept.push(productOf(factors));
    return [];
  });
  if (taken.length === 0) return undefined;
  // With no terms, the factors that are taken out need not even be defined.
  const hasTerms: Expr = { kind: "compare", operator: ">", args: [count, ZERO] };
  return totalOf([sumOver([], [hasTerms], totalOf(taken)), sumOver(indices, guards, totalOf(kept))]);
}

/** The factors of each term, with one bracket that holds both summed and outer indices multiplied out. */
function spread(body: Expr, indices: readonly Index[]): Expr[][] {
  const isMixed = (factor: Expr): boolean =>
    factor.kind === "add" && mentions(factor, indices) && freeIndices(factor).some((index) => !indices.includes(index));
  return termsOf(body).flatMap((term) => {
    const factors = factorsOf(term);
    const at = factors.findIndex(isMixed);
    if (at < 0 || at !== factors.findLastIndex(isMixed)) return [factors];
    return termsOf(factors[at]).map((part) => factors.toSpliced(at, 1, ...factorsOf(part)));
  });
}
