import type { Expr } from "../model/expression.ts";
import type { Definition, Variable } from "../model/model.ts";
import { memoize, someNode } from "../model/traverse.ts";

/** So few items are all tried for every variable. */
const FEW_ITEMS = 16;

/** The variables that some formulas read, themselves or through lets. */
function variablesIn(formulas: readonly Expr[]): Set<Variable> {
  const variables = new Set<Variable>();
  someNode(formulas, (node) => {
    if (node.kind !== "ref") return false;
    if (node.target.kind === "variable") variables.add(node.target);
    if (node.target.kind === "definition") for (const variable of variablesOfLet(node.target)) variables.add(variable);
    return false;
  });
  return variables;
}

const variablesOfLet = memoize((definition: Definition): ReadonlySet<Variable> => variablesIn([definition.body]));

/**
 * Gives for each variable the items that may read it, in their order. Without it a model that is written term by term
 * would have every term differentiated by every variable.
 */
export function readersAmong<Item>(
  items: readonly Item[],
  formulasOf: (item: Item) => readonly Expr[],
): (variable: Variable) => readonly Item[] {
  if (items.length <= FEW_ITEMS) return () => items;
  const readers = new Map<Variable, Item[]>();
  for (const item of items) {
    for (const variable of variablesIn(formulasOf(item)))
      if (readers.get(variable)?.push(item) === undefined) readers.set(variable, [item]);
  }
  return (variable) => readers.get(variable) ?? [];
}

export function isLongSum(expr: Expr): boolean {
  return expr.kind === "add" && expr.args.length > FEW_ITEMS;
}

/** For a sum, the terms that may read each variable. */
export const readersIn = memoize((sum: Expr) => readersAmong(sum.args, (term) => [term]));
