import type { Expr } from "./expression.ts";
import { type Declared, fileOf, setsOf, type ValueList } from "./model.ts";
import { someNode } from "./traverse.ts";

export function listItems(list: ValueList): Expr[] {
  return list.items.flatMap((item) => (item.kind === "list" ? listItems(item) : [item]));
}

/** The formulas that the modeller wrote in a declaration, its guards aside. */
export function formulasOf(declared: Declared): Expr[] {
  const present = (...formulas: (Expr | undefined)[]): Expr[] => formulas.filter((formula) => formula !== undefined);
  switch (declared.kind) {
    case "set":
      return declared.source.kind === "range" ? [declared.source.first, declared.source.last] : [];
    case "parameter": {
      const { value, fallback } = declared;
      if (value?.kind === "list") return [...listItems(value), ...present(fallback)];
      return present(value?.kind === "file" ? undefined : value, fallback);
    }
    case "variable": {
      const { lower, upper, start, stage, trade } = declared;
      return present(
        lower,
        upper,
        start,
        stage,
        ...(trade?.seller.subscripts ?? []),
        ...(trade?.buyer.subscripts ?? []),
      );
    }
    case "definition":
      return declared.role === "price" || declared.role === "profit" ? [] : [declared.body];
    case "constraint":
      return [declared.relation.left, declared.relation.right];
    case "condition":
      return present(declared.body, declared.variable);
    case "agent":
      return present(declared.stage);
  }
}

/** The declarations that a formula names. */
export function namedIn(formulas: readonly Expr[]): Set<Declared> {
  const named = new Set<Declared>();
  someNode(formulas, (node) => {
    if (node.kind === "ref") named.add(node.target);
    else if (node.kind === "ord" || node.kind === "card") named.add(node.set);
    else if (node.kind === "member") named.add(node.table as Declared);
    else if (node.kind === "sum" || node.kind === "prod") for (const { set } of node.indices) named.add(set);
    return false;
  });
  return named;
}

/** What must be known before a declaration can be worked out. */
export function dependenciesOf(declared: Declared): Set<Declared> {
  const filter = fileOf(declared)?.filter;
  const filtering = filter === undefined ? [] : [...filter.sets, ...namedIn(filter.formulas)];
  if (declared.kind === "set") return new Set([...declared.components, ...filtering, ...namedIn(formulasOf(declared))]);
  const parties =
    declared.kind === "variable" && declared.trade ? [declared.trade.seller.agent, declared.trade.buyer.agent] : [];
  const allies = declared.kind === "agent" ? (declared.allies ?? []).map(({ agent }) => agent) : [];
  return new Set([
    ...setsOf(declared),
    ...filtering,
    ...parties,
    ...allies,
    ...namedIn([...declared.guards, ...formulasOf(declared)]),
  ]);
}
