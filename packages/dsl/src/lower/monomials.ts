import { factorsOf, power, productOf, termsOf, totalOf } from "../model/algebra.ts";
import { type Expr, number } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";

const HIGHEST_OPENED = 4;
/** A number that is further from 1 stays inside its power, where it keeps float32 in range. */
const WIDEST_FACTOR = 1e3;

/**
 * Collects like terms: c·(x/10)² + 0.2·x·c·(x/10) becomes 0.03·c·x². Only whole positive powers are merged, so the
 * formula stays undefined wherever it was.
 */
export function collectMonomials(formula: Expr): Expr {
  const alike = new Map<string, Monomial>();
  for (const { coefficient, factors } of termsOf(formula).map(monomialOf)) {
    const key = factors.map(keyOf).sort().join();
    alike.set(key, { factors, coefficient: coefficient + (alike.get(key)?.coefficient ?? 0) });
  }
  // A term whose coefficient is 0 is kept, with its undefined points.
  return totalOf(
    [...alike.values()].map(({ coefficient, factors }) =>
      productOf(coefficient === 1 ? factors : [number(coefficient), ...factors]),
    ),
  );
}

interface Monomial {
  readonly coefficient: number;
  readonly factors: readonly Expr[];
}

function monomialOf(term: Expr): Monomial {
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
  return { coefficient, factors: [...powers.values()].map(({ base, exponent }) => power(base, number(exponent))) };
}

function opens(base: Expr, exponent: number): boolean {
  const isModest = (part: Expr): boolean =>
    part.kind !== "number" || Math.abs(Math.log(Math.abs(part.value))) <= Math.log(WIDEST_FACTOR);
  return Number.isInteger(exponent) && exponent > 0 && exponent <= HIGHEST_OPENED && factorsOf(base).every(isModest);
}
