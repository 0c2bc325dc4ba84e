import { productOf, totalOf } from "../model/algebra.ts";
import { type Expr, number } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";
import { isData, memoize } from "../model/traverse.ts";

export interface Factor {
  readonly base: Expr;
  readonly exponent: number;
}

/** A number times powers of distinct bases. A base is simplified, and is neither a number nor a product. */
export interface Monomial {
  readonly coefficient: number;
  readonly factors: readonly Factor[];
}

export function constant(coefficient: number): Monomial {
  return { coefficient, factors: [] };
}

export function atom(base: Expr): Monomial {
  return { coefficient: 1, factors: [{ base, exponent: 1 }] };
}

export function product(monomials: readonly Monomial[]): Monomial {
  const powers = new Map<string, Factor>();
  for (const { base, exponent } of monomials.flatMap(({ factors }) => factors)) {
    powers.set(keyOf(base), { base, exponent: exponent + (powers.get(keyOf(base))?.exponent ?? 0) });
  }
  return {
    coefficient: monomials.reduce((all, { coefficient }) => all * coefficient, 1),
    factors: [...powers.values()].filter(({ exponent }) => exponent !== 0),
  };
}

/** Holds only for a whole exponent: √(x²) is not x. */
export function raised({ coefficient, factors }: Monomial, whole: number): Monomial {
  return {
    coefficient: coefficient ** whole,
    factors: factors.map(({ base, exponent }) => ({ base, exponent: exponent * whole })),
  };
}

export function negated(monomial: Monomial): Monomial {
  return { ...monomial, coefficient: -monomial.coefficient };
}

export function keyOfFactors(factors: readonly Factor[]): string {
  return factors
    .map(({ base, exponent }) => `${keyOf(base)}^${exponent}`)
    .sort()
    .join("*");
}

const hasMultiplier: (expr: Expr) => boolean = memoize((expr) =>
  expr.kind === "ref"
    ? expr.target.kind === "variable" && expr.target.role === "multiplier"
    : expr.args.some(hasMultiplier),
);

export function isMultiplierTerm({ factors }: Monomial): boolean {
  return factors.some(({ base }) => hasMultiplier(base));
}

/** Data before variables, names before brackets, and Σ last, where it needs no brackets of its own. */
function rank({ base }: Factor): number {
  if (base.kind === "sum" || base.kind === "prod") return 6;
  return (isData(base) ? 0 : hasMultiplier(base) ? 4 : 2) + (base.kind === "ref" ? 0 : 1);
}

function monomialToExpr({ coefficient, factors }: Monomial): Expr {
  const powers = factors
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ base, exponent }): Expr => (exponent === 1 ? base : { kind: "power", args: [base, number(exponent)] }));
  return productOf(coefficient === 1 ? powers : [number(coefficient), ...powers]);
}

/** What is added comes before what is taken away, and in each part the multipliers come last. */
export function toExpr(terms: readonly Monomial[]): Expr {
  const place = (term: Monomial): number => (term.coefficient < 0 ? 2 : 0) + (isMultiplierTerm(term) ? 1 : 0);
  return totalOf(terms.toSorted((a, b) => place(a) - place(b)).map(monomialToExpr));
}

/** A sum as one factor. One whose terms are all negative gives up its sign. */
export function bracketed(terms: readonly Monomial[]): Monomial {
  if (terms.length <= 1) return terms[0] ?? constant(0);
  if (terms.every(({ coefficient }) => coefficient < 0)) return negated(bracketed(terms.map(negated)));
  const sum = toExpr(terms);
  TERMS.set(sum, terms);
  return atom(sum);
}

const TERMS = new WeakMap<Expr, readonly Monomial[]>();

/** The terms of a base that `bracketed` made. */
export function termsInside(base: Expr): readonly Monomial[] | undefined {
  return TERMS.get(base);
}
