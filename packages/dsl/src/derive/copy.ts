import type { Expr } from "../model/expression.ts";
import { type Agent, type Family, Level, type Model, type Party, type Relation } from "../model/model.ts";
import { isData, memoize } from "../model/traverse.ts";

/**
 * A model that can be changed without touching the first. Each list keeps its order. Sets, parameters and lets of data
 * are shared, so tables and overrides suit both.
 */
export function copyModel(model: Model): Model {
  const copies = new Map<Family, Family>();
  const copyOf = <Each extends Family>(family: Each): Each => (copies.get(family) as Each | undefined) ?? family;
  const { variables, definitions, agents, constraints, conditions } = model;
  const live = definitions.filter(({ role, level }) => role !== "let" || level !== Level.Data);
  const prices = variables.flatMap(({ price }) => price ?? []);
  const profits = agents.map(({ profit }) => profit);
  for (const list of [variables, live, prices, profits, agents, constraints, conditions])
    for (const family of list) copies.set(family, { ...family });

  const formula: (expr: Expr) => Expr = memoize((expr) => {
    if (isData(expr)) return expr;
    const { kind, args, span } = expr;
    if (kind === "ref") return { kind, target: copyOf(expr.target), args, span };
    return kind === "add" || kind === "multiply"
      ? { kind, args: args.map(formula), span }
      : { ...expr, args: args.map(formula) };
  });
  const relation = ({ sense, left, right }: Relation): Relation => ({
    sense,
    left: formula(left),
    right: formula(right),
  });
  const party = (end: Party): Party => ({ ...end, agent: copyOf<Agent>(end.agent) });
  const relink = <Each extends Family>(list: readonly Each[], links: (family: Each) => Partial<Each>): Each[] =>
    list.map((family) =>
      copies.has(family)
        ? Object.assign(copyOf(family), { agent: family.agent && copyOf(family.agent) }, links(family))
        : family,
    );

  relink([...prices, ...profits], ({ body }) => ({ body: formula(body) }));
  return {
    ...model,
    variables: relink(variables, ({ price, trade }) => ({
      price: price && copyOf(price),
      trade: trade && { seller: party(trade.seller), buyer: party(trade.buyer) },
    })),
    definitions: relink(definitions, ({ body }) => ({ body: formula(body) })),
    agents: relink(agents, ({ profit, objective, allies }) => ({
      profit: copyOf(profit),
      objective: objective && { ...objective, value: copyOf(objective.value) },
      allies: allies?.map((ally) => ({ ...ally, agent: copyOf(ally.agent) })),
    })),
    constraints: relink(constraints, (each) => ({
      multiplier: copyOf(each.multiplier),
      relation: relation(each.relation),
    })),
    conditions: relink(conditions, (each) => ({
      relation: each.relation && relation(each.relation),
      body: formula(each.body),
      variable: each.variable && { ...each.variable, target: copyOf(each.variable.target) },
    })),
  };
}
