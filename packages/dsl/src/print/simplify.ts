import { all, conjuncts, type Expr, isNumber, ZERO } from "../model/expression.ts";
import { mentions, settled } from "../model/guards.ts";
import { collect } from "./collect.ts";
import { atom, bracketed, constant, type Monomial, product, raised, toExpr } from "./monomial.ts";

/**
 * The same value as a person would write it, wherever the `known` tests hold and the expression is defined.
 * It is for reading only: `given` is gone, so the result must not be differentiated.
 */
export function simplify(expr: Expr, known: readonly Expr[] = []): Expr {
  return toExpr(termsOf(expr, known));
}

function termsOf(expr: Expr, known: readonly Expr[]): Monomial[] {
  const loose = (node: Expr): Monomial[] =>
    node.kind === "add" ? node.args.flatMap(loose) : [monomialOf(node, known)];
  return collect(loose(expr));
}

function monomialOf(expr: Expr, known: readonly Expr[]): Monomial {
  const inner = (arg: Expr): Monomial => monomialOf(arg, known);
  if (expr.kind === "multiply" || (expr.kind === "call" && expr.name === "product"))
    return product(expr.args.map(inner));
  if (expr.kind === "call" && expr.name === "admitted") return constant(1);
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
      return atom({ ...expr, args: [simplify(body, [...known, ...guards]), ...guards] });
    }
    default:
      return atom({ ...expr, args: expr.args.map((arg) => (arg.args.length === 0 ? arg : simplify(arg, known))) });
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

function choiceOf({ args: [test, yes, no] }: Expr, known: readonly Expr[]): Monomial {
  const open = settled(conjuncts(test), known);
  const isImpossible = open?.some(
    (one) =>
      settled(
        [one],
        open.filter((other) => other !== one),
      ) === undefined,
  );
  if (open === undefined || isImpossible) return monomialOf(no, known);
  const taken = monomialOf(yes, [...known, ...open]);
  if (open.length === 0) return taken;
  const other = simplify(no, known);
  if (!isNumber(other, 0)) return atom({ kind: "if", args: [all(open), simplest(taken), other] });
  if (taken.coefficient === 0) return taken;
  // The sign goes outside. Data stay inside, since they may have no value where the test fails.
  const sign = constant(Math.sign(taken.coefficient));
  return product([sign, atom({ kind: "if", args: [all(open), simplest(product([sign, taken])), ZERO] })]);
}

/** What does not depend on the sum's indices moves in front of it. */
function sumOf(expr: Expr & { readonly kind: "sum" | "prod" }, known: readonly Expr[]): Monomial {
  const guards = settled(expr.args.slice(1), known);
  if (guards === undefined) return constant(0);
  const { coefficient, factors } = monomialOf(expr.args[0], [...known, ...guards]);
  // Under a guard the sum may be empty, just where a divisor is 0 or a datum is missing.
  const inside = factors.filter(({ base }) => guards.length > 0 || mentions(base, expr.indices));
  const outside = { coefficient, factors: factors.filter((factor) => !inside.includes(factor)) };
  if (inside.length === 0 && guards.length === 0) {
    return product([outside, ...expr.indices.map(({ set }) => atom({ kind: "card", set, args: [] }))]);
  }
  return product([outside, atom({ ...expr, args: [simplest({ coefficient: 1, factors: inside }), ...guards] })]);
}
