import type { Expr } from "./expression.ts";
import { memoize } from "./traverse.ts";

/**
 * Whether a formula is a polynomial with written coefficients, in variables that have no subscripts. Generated models
 * are mostly such, and nothing in one can be missing, infinite, undefined, kinked or circular, so the passes that look for those
 * faults ask this once of a whole formula and go no further.
 */
export const isPlainPolynomial: (formula: Expr) => boolean = (formula) =>
  formula.args.length === 0 ? holds(formula, 0) : holdsOfWhole(formula);

/** Deeper formulas may share their parts many times over. */
const DEEPEST = 6;

const holdsOfWhole = memoize((formula: Expr) => holds(formula, DEEPEST));

function holds(expr: Expr, depth: number): boolean {
  const { kind, args } = expr;
  if (kind === "number") return Number.isFinite(expr.value);
  if (kind === "ref") return args.length === 0 && expr.target.kind === "variable" && expr.target.role !== "multiplier";
  if (depth === 0) return false;
  if (kind === "power")
    return (
      args[1].kind === "number" && Number.isInteger(args[1].value) && args[1].value > 0 && holds(args[0], depth - 1)
    );
  if (kind !== "add" && kind !== "multiply") return false;
  // The two sides of a relation have been asked about already.
  if (depth === DEEPEST && args.length === 2) return isPlainPolynomial(args[0]) && isPlainPolynomial(args[1]);
  for (let at = 0; at < args.length; at++) if (!holds(args[at], depth - 1)) return false;
  return true;
}
