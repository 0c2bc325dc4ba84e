import { factorsOf, productOf, totalOf } from "../model/algebra.ts";
import { type Expr, isNumber, sumOver, ZERO } from "../model/expression.ts";
import { presence } from "../model/guards.ts";
import type { Definition } from "../model/model.ts";
import { binding, isData, memoize, sizeOf, substitute } from "../model/traverse.ts";

/** A chain of lets could double the formula at every link. */
const MOST_NODES = 150;

/** The terms of a formula that hold no variable, through its lets and sums. If they are infinite, so is the formula. */
export function dataTermsOf(expr: Expr): Expr {
  if (isData(expr)) return expr;
  if (expr.kind === "add")
    return totalOf(
      expr.args
        .filter(mayHoldData)
        .map(dataTermsOf)
        .filter((term) => !isNumber(term, 0)),
    );
  const [first, ...rest] = expr.args;
  if (expr.kind === "if") {
    const branches = rest.map(dataTermsOf);
    return branches.every((branch) => isNumber(branch, 0)) ? ZERO : { ...expr, args: [first, ...branches] };
  }
  if (expr.kind === "sum") return sumOver(expr.indices, rest, dataTermsOf(first));
  if (expr.kind === "ref" && expr.target.kind === "definition") {
    const terms = substitute(dataTermsOfLet(expr.target), binding(expr.target.indices, expr.args));
    return sumOver([], presence(expr.target, expr.args), terms);
  }
  const factors = factorsOf(expr);
  const live = factors.filter((factor) => !isData(factor));
  const inner = expr.kind === "multiply" && live.length === 1 ? dataTermsOf(live[0]) : ZERO;
  return isNumber(inner, 0) ? ZERO : productOf([...factors.filter(isData), inner]);
}

/** False for the commonest terms, which have a variable as a factor. */
function mayHoldData(term: Expr): boolean {
  return term.kind === "multiply"
    ? term.args.every(mayHoldData)
    : term.kind !== "ref" || term.target.kind !== "variable";
}

const dataTermsOfLet: (definition: Definition) => Expr = memoize(({ body }) => {
  const terms = dataTermsOf(body);
  return sizeOf(terms) > MOST_NODES ? ZERO : terms;
});
