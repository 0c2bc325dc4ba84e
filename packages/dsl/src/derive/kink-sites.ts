import { hasPieces, isRounded } from "../model/choice.ts";
import { formulasOf } from "../model/dependencies.ts";
import { conjuncts, type Expr, not } from "../model/expression.ts";
import type { Condition, Constraint, Definition, Family } from "../model/model.ts";
import { isPlainPolynomial } from "../model/polynomial.ts";
import { isData, memoizeCostly } from "../model/traverse.ts";

/** Where a kink stands: in which declaration, and under which tests of data. */
export interface Site {
  readonly owner: Family;
  readonly guards: readonly Expr[];
}

const mayHoldKink: (expr: Expr) => boolean = memoizeCostly((expr) =>
  expr.kind === "ref"
    ? expr.target.kind === "definition"
    : expr.kind === "prod" || hasPieces(expr) || expr.args.some(mayHoldKink),
);

/** Every abs, min, max and if of variables in these declarations, and in the lets that they read. */
export function kinkSites(roots: readonly (Definition | Constraint | Condition)[]): Map<Expr, Site> {
  const owners = new Set(roots);
  const sites = new Map<Expr, Site>();
  const visited = new Map<Expr, readonly Expr[]>();

  const visit = (expr: Expr, owner: Family, around: readonly Expr[]): void => {
    if (!mayHoldKink(expr) || isData(expr)) return;
    if (expr.kind === "ref") {
      if (expr.target.kind === "definition") owners.add(expr.target);
      return;
    }
    // A function's argument is one node wherever the function uses it, and is known to pass only the tests common to all.
    const before = visited.get(expr);
    const guards = before?.filter((guard) => around.includes(guard)) ?? around;
    if (guards.length === before?.length) return;
    visited.set(expr, guards);

    const [first, ...rest] = expr.args;
    if (hasPieces(expr) || (expr.kind === "prod" && expr.extreme)) sites.set(expr, { owner, guards });
    if (expr.kind === "if") {
      visit(rest[0], owner, [...guards, ...conjuncts(first)]);
      visit(rest[1], owner, [...guards, not(first)]);
    } else if (expr.kind === "sum" || expr.kind === "prod") visit(first, owner, [...guards, ...rest]);
    else for (const arg of isRounded(expr) ? first.args : expr.args) visit(arg, owner, guards);
  };

  for (const owner of owners)
    for (const formula of formulasOf(owner)) if (!isPlainPolynomial(formula)) visit(formula, owner, owner.guards);
  return sites;
}
