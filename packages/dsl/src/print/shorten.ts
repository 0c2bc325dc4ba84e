import { add, negate } from "../model/algebra.ts";
import type { Expr } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";
import { isData, sizeOf } from "../model/traverse.ts";
import { collect } from "./collect.ts";
import { atom, bracketed, type Factor, keyOfFactors, type Monomial, product, raised, termsInside } from "./monomial.ts";

// The chain rule leaves products that a person would cancel. Each rewriting here is kept only if it is shorter.

/** In a longer product or bracket nothing is tried, since the search is cubic. */
const MOST_PARTS = 10;

/** A let that the formula names somewhere, and the product that it stands for. */
export interface Shorthand {
  readonly name: Expr;
  readonly value: Monomial;
}

function lengthOf({ factors }: Monomial): number {
  return factors.reduce((total, { base }) => total + sizeOf(base), 0);
}

function only(...factors: Factor[]): Monomial {
  return { coefficient: 1, factors };
}

/** The same for a + b as for b + a. */
function keyOfSum(terms: readonly Monomial[] = []): string {
  return `${terms.map(({ coefficient, factors }) => `${coefficient}*${keyOfFactors(factors)}`).sort()}`;
}

/** b(1 + 1/b) becomes b + 1, which may then cancel a divisor. */
function* multipliedIn(term: Monomial): Generator<Monomial> {
  for (const bracket of term.factors) {
    const inside = bracket.exponent === 1 ? termsInside(bracket.base) : undefined;
    if (inside === undefined || inside.length > MOST_PARTS) continue;
    const divisors = inside.flatMap(({ factors }) => factors.filter(({ exponent }) => exponent < 0));
    for (const factor of term.factors) {
      if (factor.exponent < 0 || !divisors.some(({ base }) => keyOf(base) === keyOf(factor.base))) continue;
      const terms = collect(inside.map((each) => product([each, only(factor)])));
      const rest = term.factors.filter((other) => other !== bracket && other !== factor);
      const twin = terms.length > 1 && rest.find(({ base }) => keyOfSum(termsInside(base)) === keyOfSum(terms));
      yield product([{ ...term, factors: rest }, twin ? atom(twin.base) : bracketed(terms)]);
    }
  }
}

function holds({ factors }: Monomial, part: Factor): boolean {
  return factors.some(({ base, exponent }) => keyOf(base) === keyOf(part.base) && exponent / part.exponent >= 1);
}

/** Writes u^(e − 1) as u^e / u, for the given u^e. Undefined if that would divide by a variable for the first time. */
function withPower(term: Monomial, power: Expr, monomialOf: (expr: Expr) => Monomial): Monomial | undefined {
  const [root, exponent] = power.args;
  for (const factor of term.factors) {
    const { kind, args } = factor.base;
    if (factor.exponent !== 1 || kind !== "power" || keyOf(args[0]) !== keyOf(root)) continue;
    const gap = add([args[1], negate(exponent)]);
    if (gap.kind !== "number" || !Number.isInteger(gap.value)) continue;
    const split = product([term, raised(only(factor), -1), atom(power), raised(monomialOf(root), gap.value)]);
    const isSafe = ({ base, exponent }: Factor): boolean =>
      exponent > 0 || isData(base) || holds(term, { base, exponent: -1 });
    if (split.factors.every(isSafe)) return split;
  }
  return undefined;
}

/** With z = (x − m)/s, the product (x − m)/s² becomes z/s. */
function* refolded(
  term: Monomial,
  lets: readonly Shorthand[],
  monomialOf: (expr: Expr) => Monomial,
): Generator<Monomial> {
  for (const { name, value } of lets) {
    const power = value.factors.find(({ base }) => base.kind === "power")?.base;
    const whole = (power && withPower(term, power, monomialOf)) ?? term;
    if (value.factors.every((part) => holds(whole, part))) yield product([whole, raised(value, -1), atom(name)]);
  }
}

export function shortened(term: Monomial, lets: readonly Shorthand[], monomialOf: (expr: Expr) => Monomial): Monomial {
  if (term.factors.length > MOST_PARTS) return term;
  for (const candidates of [refolded(term, lets, monomialOf), multipliedIn(term)]) {
    for (const other of candidates) if (lengthOf(other) < lengthOf(term)) return shortened(other, lets, monomialOf);
  }
  return term;
}
