import { asIf } from "../model/choice.ts";
import { all, conjuncts, type Expr, isNumber, ZERO } from "../model/expression.ts";
import { mentions, settled } from "../model/guards.ts";
import { keyOf } from "../model/key.ts";
import { unfolded } from "../model/lets.ts";
import { freeIndices, isData, nodesOf } from "../model/traverse.ts";
import { areImpossible } from "./cases.ts";
import { collect } from "./collect.ts";
import { atom, bracketed, constant, type Monomial, product, raised, toExpr } from "./monomial.ts";
import { type Shorthand, shortened } from "./shorten.ts";

const MOST_SHORTHANDS = 20;

interface Known {
  readonly tests: readonly Expr[];
  readonly lets: readonly Shorthand[];
}

/**
 * The same value as a person would write it, wherever the `tests` hold and the expression is defined.
 * It is for reading only: `given` is gone, so the result must not be differentiated.
 */
export function simplify(expr: Expr, tests: readonly Expr[] = []): Expr {
  return simplified(expr, { tests, lets: shorthandsOf(expr, tests) });
}

/** The lets that are products, quotients or powers, and that mean the same everywhere in the formula. */
function shorthandsOf(expr: Expr, tests: readonly Expr[]): Shorthand[] {
  const free = freeIndices(expr);
  const found = new Map<string, Shorthand>();
  for (const name of nodesOf([expr])) {
    if (name.kind !== "ref" || name.target.kind !== "definition" || found.has(keyOf(name))) continue;
    const { role, body } = name.target;
    const isProduct = role === "let" && (body.kind === "multiply" || body.kind === "power") && !isData(body);
    if (!isProduct || found.size === MOST_SHORTHANDS || freeIndices(name).some((index) => !free.includes(index)))
      continue;
    const value = monomialOf(unfolded(name.target, name.args), { tests, lets: [] });
    if (value.coefficient === 1 && value.factors.length > 0) found.set(keyOf(name), { name, value });
  }
  return [...found.values()];
}

function assuming(known: Known, tests: readonly Expr[]): Known {
  return { ...known, tests: [...known.tests, ...tests] };
}

function simplified(expr: Expr, known: Known): Expr {
  return toExpr(termsOf(expr, known));
}

function termsOf(expr: Expr, known: Known): Monomial[] {
  const loose = (node: Expr): Monomial[] =>
    node.kind === "add" ? node.args.flatMap(loose) : [monomialOf(node, known)];
  return collect(loose(expr));
}

function monomialOf(expr: Expr, known: Known): Monomial {
  const inner = (arg: Expr): Monomial => monomialOf(arg, known);
  if (expr.kind === "multiply" || (expr.kind === "call" && expr.name === "product"))
    return shortened(product(expr.args.map(inner)), known.lets, inner);
  if (expr.kind === "call" && expr.name === "admitted") return constant(1);
  if (expr.kind === "call" && expr.name === "offScale") return constant(0);
  if (expr.kind === "call" && expr.name === "spare") return inner(expr.args[1]);
  if (expr.kind === "call" && expr.name === "either") return choiceOf(asIf(expr), known);
  if (expr.kind === "call" && expr.name === "sqrt") return powerOf(inner(expr.args[0]), constant(0.5));
  switch (expr.kind) {
    case "number":
      return constant(expr.value);
    case "label":
      return typeof expr.label === "number" ? constant(expr.label) : atom(expr);
    case "given":
      return inner(expr.args[0]);
    case "add":
      return bracketed(termsOf(expr, known));
    case "power":
      return powerOf(inner(expr.args[0]), inner(expr.args[1]));
    case "if":
      return choiceOf(expr, known);
    case "sum":
      return sumOf(expr, known);
    case "prod": {
      const [body, ...guards] = expr.args;
      return atom({ ...expr, args: [simplified(body, assuming(known, guards)), ...guards] });
    }
    default:
      return atom({ ...expr, args: expr.args.map((arg) => (arg.args.length === 0 ? arg : simplified(arg, known))) });
  }
}

function powerOf(base: Monomial, exponent: Monomial): Monomial {
  if (exponent.factors.length > 0) return atom({ kind: "power", args: [simplest(base), simplest(exponent)] });
  const { coefficient: power } = exponent;
  if (Number.isInteger(power)) return power === 0 ? constant(1) : raised(base, power);
  return { coefficient: 1, factors: [{ base: simplest(base), exponent: power }] };
}

function simplest(monomial: Monomial): Expr {
  return toExpr(collect([monomial]));
}

function choiceOf({ args: [test, yes, no] }: Expr, known: Known): Monomial {
  const open = settled(conjuncts(test), known.tests);
  if (open === undefined || areImpossible(open)) return monomialOf(no, known);
  const taken = monomialOf(yes, assuming(known, open));
  if (open.length === 0) return taken;
  const other = simplified(no, known);
  if (!isNumber(other, 0)) return atom({ kind: "if", args: [all(open), simplest(taken), other] });
  if (taken.coefficient === 0) return taken;
  // The sign goes outside. Data stay inside, since they may have no value where the test fails.
  const sign = constant(Math.sign(taken.coefficient));
  return product([sign, atom({ kind: "if", args: [all(open), simplest(product([sign, taken])), ZERO] })]);
}

/** What does not depend on the sum's indices moves in front of it. */
function sumOf(expr: Expr & { readonly kind: "sum" | "prod" }, known: Known): Monomial {
  const guards = settled(expr.args.slice(1), known.tests);
  if (guards === undefined) return constant(0);
  const { coefficient, factors } = monomialOf(expr.args[0], assuming(known, guards));
  // Under a guard the sum may be empty, just where a divisor is 0 or a datum is missing.
  const inside = factors.filter(({ base }) => guards.length > 0 || mentions(base, expr.indices));
  const outside = { coefficient, factors: factors.filter((factor) => !inside.includes(factor)) };
  if (inside.length === 0 && guards.length === 0) {
    return product([outside, ...expr.indices.map(({ set }) => atom({ kind: "card", set, args: [] }))]);
  }
  return product([outside, atom({ ...expr, args: [simplest({ coefficient: 1, factors: inside }), ...guards] })]);
}
