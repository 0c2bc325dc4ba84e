import { factorsOf } from "./algebra.ts";
import type { Expr } from "./expression.ts";
import { FUNCTIONS } from "./functions.ts";
import { keyOf } from "./key.ts";
import { isData, memoizeCostly } from "./traverse.ts";

/** Whether a formula of variables holds a logarithm, a root, a division or another power with a narrow domain. */
export const mayBeUndefined: (expr: Expr) => boolean = memoizeCostly((expr) => {
  if (isData(expr)) return false;
  if (expr.kind === "ref") return expr.target.kind === "definition" && mayBeUndefined(expr.target.body);
  // An extreme of no terms is infinite.
  if (expr.kind === "prod" && expr.extreme !== undefined && expr.args.length > 1) return true;
  const exponent = expr.kind === "power" ? expr.args[1] : undefined;
  const isPolynomial =
    exponent === undefined || (exponent.kind === "number" && Number.isInteger(exponent.value) && exponent.value > 0);
  const isNarrow = expr.kind === "call" && (expr.name === "log" || expr.name === "sqrt");
  return !isPolynomial || isNarrow || expr.args.some(mayBeUndefined);
});

/**
 * In a product such as x · √(2x) or x · |x|^0.85, the place of a plain factor that is 0 wherever the slope of the
 * factor `at` may be infinite. The product rule would give 0 × ∞ there for a term that is 0. Otherwise it is −1.
 */
export function factorAgainst(product: Expr, at: number): number {
  if (product.kind !== "multiply") return -1;
  const [steep, others] = [product.args[at], product.args];
  const [base, exponent] = steep.args;
  const isRoot =
    (steep.kind === "call" && steep.name === "sqrt") ||
    (steep.kind === "power" && (exponent.kind !== "number" || (exponent.value > 0 && exponent.value < 1)));
  if (!isRoot) return -1;
  const zeros = zerosOf(base);
  return others.findIndex(
    (factor, place) => place !== at && factorsOf(factor).some((part) => zeros.includes(keyOf(wholePowerOf(part)))),
  );
}

function wholePowerOf(factor: Expr): Expr {
  const [base, exponent] = factor.args;
  return factor.kind === "power" && exponent.kind === "number" && exponent.value >= 1 ? base : factor;
}

/** The keys of the parts that make it 0. */
function zerosOf(expr: Expr): string[] {
  const keepsZero = expr.kind === "call" && FUNCTIONS[expr.name].keepsZero;
  const parts = expr.kind === "multiply" ? expr.args : keepsZero ? [expr.args[0]] : [];
  return expr.kind === "number" ? [] : [keyOf(wholePowerOf(expr)), ...parts.flatMap(zerosOf)];
}
