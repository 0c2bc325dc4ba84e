import { isData } from "../model/traverse.ts";
import {
  bracketed,
  constant,
  type Factor,
  isMultiplierTerm,
  keyOfFactors,
  type Monomial,
  product,
  raised,
  termsInside,
} from "./monomial.ts";

/** A product that would expand to more terms than this keeps its brackets. */
const MOST_EXPANDED = 12;
/** In a longer sum, common factors are not looked for: the search is quadratic, and nobody reads such a sum. */
const MOST_FACTORED = 200;

/** Adds like terms, and takes out common data: ρ − ρβ becomes ρ(1 − β). */
export function collect(terms: readonly Monomial[]): Monomial[] {
  const merged = added(openedWhereAlike(added(terms)));
  if (merged.length > MOST_FACTORED) return merged;
  const joined = new Map<Monomial, Monomial[]>();
  for (const alike of groups(merged, (term) => keyOfFactors(variablesOf(term)))) {
    const fewer = withOneCoefficient(alike);
    if (fewer.length < alike.length) for (const term of alike) joined.set(term, term === alike[0] ? fewer : []);
  }
  const byVariables = merged.flatMap((term) => joined.get(term) ?? [term]);
  // Each multiplier keeps a term of its own, since readers look for them one by one.
  return [...factored(byVariables.filter((term) => !isMultiplierTerm(term))), ...byVariables.filter(isMultiplierTerm)];
}

function groups(terms: readonly Monomial[], keyOf: (term: Monomial) => string): Monomial[][] {
  const found = new Map<string, Monomial[]>();
  for (const term of terms) {
    const key = keyOf(term);
    if (!found.get(key)?.push(term)) found.set(key, [term]);
  }
  return [...found.values()];
}

function added(terms: readonly Monomial[]): Monomial[] {
  return groups(terms, ({ factors }) => keyOfFactors(factors)).flatMap((alike) => {
    const coefficient = alike.reduce((total, term) => total + term.coefficient, 0);
    // 0.1 + 0.2 − 0.3 is 0 to a person.
    const rounding = alike.length > 1 ? Number.EPSILON * Math.abs(alike[0].coefficient) * alike.length : 0;
    const vanishes = Number.isFinite(coefficient) && Math.abs(coefficient) <= rounding;
    return vanishes ? [] : [{ coefficient, factors: alike[0].factors }];
  });
}

function expanded(term: Monomial): Monomial[] {
  let terms = [constant(term.coefficient)];
  for (const factor of term.factors) {
    const inside = factor.exponent === 1 ? termsInside(factor.base) : undefined;
    const choices = inside?.flatMap(expanded) ?? [{ coefficient: 1, factors: [factor] }];
    if (terms.length * choices.length > MOST_EXPANDED) return [term];
    terms = terms.flatMap((left) => choices.map((right) => product([left, right])));
  }
  return terms;
}

/** Brackets are opened only where that lets terms merge, or where they hold the whole term. */
function openedWhereAlike(terms: readonly Monomial[]): Monomial[] {
  const expansions = terms.map(expanded);
  const counts = new Map<string, number>();
  for (const { factors } of expansions.flat()) {
    counts.set(keyOfFactors(factors), (counts.get(keyOfFactors(factors)) ?? 0) + 1);
  }
  return terms.flatMap((term, at) => {
    if (expansions[at].some(({ factors }) => counts.get(keyOfFactors(factors)) !== 1)) return expansions[at];
    const [only, second] = term.factors;
    const isBare = Math.abs(term.coefficient) === 1 && second === undefined && only?.exponent === 1;
    const inside = isBare ? termsInside(only.base) : undefined;
    return inside?.map((each) => product([constant(term.coefficient), each])) ?? [term];
  });
}

function variablesOf({ factors }: Monomial): Factor[] {
  return factors.filter(({ base }) => !isData(base));
}

function without(term: Monomial, factors: readonly Factor[]): Monomial {
  return product([term, raised({ coefficient: 1, factors }, -1)]);
}

/** ax + 2x becomes (a + 2)x. But ax + bx stays, so that each cost's part can still be told from the next. */
function withOneCoefficient(alike: readonly Monomial[]): Monomial[] {
  const factors = variablesOf(alike[0]);
  const coefficients = factored(alike.map((term) => without(term, factors)));
  const joins = factors.length > 0 && coefficients.some((term) => term.factors.length === 0);
  return (joins ? [bracketed(coefficients)] : coefficients).map((term) => product([term, { coefficient: 1, factors }]));
}

/** Takes out shared data: first one that leaves a 1 in the bracket, else the one that most terms share. */
function factored(terms: readonly Monomial[]): Monomial[] {
  const holders = new Map<string, { factor: Factor; terms: Monomial[] }>();
  for (const term of terms) {
    for (const factor of term.factors.filter(({ base }) => isData(base))) {
      const key = keyOfFactors([factor]);
      if (!holders.get(key)?.terms.push(term)) holders.set(key, { factor, terms: [term] });
    }
  }
  const standsAlone = (some: readonly Monomial[]): number =>
    Number(some.some(({ coefficient, factors }) => Math.abs(coefficient) === 1 && factors.length === 1));
  const [best] = [...holders.values()]
    .filter((shared) => shared.terms.length > 1)
    .sort((a, b) => standsAlone(b.terms) - standsAlone(a.terms) || b.terms.length - a.terms.length);
  if (best === undefined) return [...terms];
  const inside = bracketed(factored(best.terms.map((term) => without(term, [best.factor]))));
  const joined = product([{ coefficient: 1, factors: [best.factor] }, inside]);
  return factored(
    terms.flatMap((term) => (term === best.terms[0] ? [joined] : best.terms.includes(term) ? [] : [term])),
  );
}
