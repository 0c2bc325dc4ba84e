import { add, factorsOf, power, productOf, splitCoefficient, termsOf } from "../model/algebra.ts";
import { type Expr, isNumber, number } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";

const HIGHEST_OPENED = 4;
/** A number that is further from 1 stays inside its power, where it keeps float32 in range. */
const WIDEST_FACTOR = 1e3;

/**
 * Collects like terms: c·(x/10)² + 0.2·x·c·(x/10) becomes 0.03·c·x². Only whole positive powers are merged, so the
 * formula stays undefined wherever it was.
 */
export function collectMonomials(formula: Expr): Expr {
  const terms = termsOf(formula).map((term) => {
    const powers = new Map<string, { base: Expr; exponent: number }>();
    let coefficient = 1;
    const take = (factor: Expr, exponent: number): void => {
      const [base, raised] = factor.args;
      if (factor.kind === "number") coefficient *= factor.value ** exponent;
      else if (factor.kind === "power" && raised.kind === "number" && opens(base, raised.value)) {
        for (const part of factorsOf(base)) take(part, exponent * raised.value);
      } else powers.set(keyOf(factor), { base: factor, exponent: exponent + (powers.get(keyOf(factor))?.exponent ?? 0) });
    };
    for (const factor of factorsOf(term)) take(factor, 1);
    return productOf([number(coefficient), ...[...powers.values()].map(({ base, exponent }) => power(base, number(exponent)))]);
  });
  const collected = add(terms);
  // A term that cancels would take its undefined points with it.
  const shapes = new Set(terms.map((term) => splitCoefficient(term).rest.map(keyOf).sort().join()));
  return !isNumber(collected, 0) && termsOf(collected).length === shapes.size ? collected : formula;
}

function opens(base: Expr, exponent: number): boolean {
  const isModest = (part: Expr): boolean => part.kind !== "number" || Math.abs(Math.log(Math.abs(part.value))) <= Math.log(WIDEST_FACTOR);
  return Number.isInteger(exponent) && exponent > 0 && exponent <= HIGHEST_OPENED && factorsOf(base).every(isModest);
}
