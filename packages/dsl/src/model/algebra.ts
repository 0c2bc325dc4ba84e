import { call, type Expr, type ExprOf, input, isNumber, MINUS_ONE, number, ONE, ZERO } from "./expression.ts";
import { keyOf } from "./key.ts";

// These builders simplify, and serve derivatives. What the modeller wrote is kept as written, so that
// x / x is still undefined at 0 and floor(t / 3) is still exact.

export function factorsOf(expr: Expr): Expr[] {
  return flattened(expr, "multiply", []);
}

export function termsOf(expr: Expr): Expr[] {
  return flattened(expr, "add", []);
}

function flattened(expr: Expr, kind: "add" | "multiply", parts: Expr[]): Expr[] {
  if (expr.kind !== kind) parts.push(expr);
  else for (let at = 0; at < expr.args.length; at++) flattened(expr.args[at], kind, parts);
  return parts;
}

/** Multiplies without simplifying. */
export function productOf(factors: readonly Expr[]): Expr {
  return factors.length === 0 ? ONE : factors.length === 1 ? factors[0] : { kind: "multiply", args: factors };
}

/** Adds without simplifying. */
export function totalOf(terms: readonly Expr[]): Expr {
  return terms.length === 0 ? ZERO : terms.length === 1 ? terms[0] : { kind: "add", args: terms };
}

/** How a product or an extreme over a set joins two of its terms, as inputs, and its value where it has none. */
export function foldOf({ extreme }: ExprOf<"prod">): { pair: Expr; empty: number } {
  if (extreme === undefined) return { pair: productOf([input(0), input(1)]), empty: 1 };
  return { pair: call(extreme, input(0), input(1)), empty: Math[extreme]() };
}

export function splitCoefficient(expr: Expr): { coefficient: number; rest: Expr[] } {
  let coefficient = 1;
  const rest: Expr[] = [];
  for (const factor of factorsOf(expr)) {
    if (factor.kind === "number") coefficient *= factor.value;
    else rest.push(factor);
  }
  return { coefficient, rest };
}

function scaled(coefficient: number, factors: readonly Expr[]): Expr {
  return coefficient === 0 ? ZERO : productOf(coefficient === 1 ? factors : [number(coefficient), ...factors]);
}

export function add(terms: readonly Expr[]): Expr {
  const alike = new Map<string, { coefficient: number; rest: Expr[] }>();
  for (const term of termsOf({ kind: "add", args: terms })) {
    const split = splitCoefficient(term);
    const key = split.rest.map(keyOf).sort().join("*");
    const known = alike.get(key);
    if (known === undefined) alike.set(key, split);
    else known.coefficient += split.coefficient;
  }
  const kept = [...alike.values()].filter(({ coefficient }) => coefficient !== 0);
  return totalOf(kept.map(({ coefficient, rest }) => scaled(coefficient, rest)));
}

/** Powers of one base are merged, so that the derivative of q·√q is defined at 0. */
export function multiply(factors: readonly Expr[]): Expr {
  let { coefficient, rest } = splitCoefficient(productOf(factors));
  const powers = new Map<string, { base: Expr; exponents: Expr[]; written: Expr }>();
  for (const factor of rest) {
    const [base, exponent] = asPower(factor);
    const known = powers.get(keyOf(base));
    if (known === undefined) powers.set(keyOf(base), { base, exponents: [exponent], written: factor });
    else known.exponents.push(exponent);
  }
  rest = [];
  for (const { base, exponents, written } of powers.values()) {
    const merged = exponents.length === 1 && base.kind !== "number" ? written : power(base, add(exponents));
    if (merged.kind === "number") coefficient *= merged.value;
    else rest.push(merged);
  }
  return scaled(coefficient, rest);
}

function asPower(factor: Expr): readonly Expr[] {
  if (factor.kind === "call" && factor.name === "sqrt") return [factor.args[0], number(0.5)];
  if (factor.kind !== "power") return [factor, ONE];
  const [base, exponent] = factor.args;
  if (exponent.kind !== "number" || !Number.isInteger(exponent.value)) return factor.args;
  const [innerBase, innerExponent] = asPower(base);
  return [innerBase, multiply([innerExponent, exponent])];
}

export function power(base: Expr, exponent: Expr): Expr {
  if (isNumber(exponent, 0)) return ONE;
  if (isNumber(exponent, 1)) return base;
  if (base.kind === "number" && exponent.kind === "number") return number(base.value ** exponent.value);
  return { kind: "power", args: [base, exponent] };
}

export function negate(expr: Expr): Expr {
  if (expr.kind === "add") return totalOf(expr.args.map(negate));
  const { coefficient, rest } = splitCoefficient(expr);
  return scaled(-coefficient, rest);
}

export function subtract(left: Expr, right: Expr): Expr {
  return add([left, negate(right)]);
}

export function reciprocal(expr: Expr): Expr {
  return power(expr, MINUS_ONE);
}
