import { negate, totalOf } from "../model/algebra.ts";
import { call, type Expr, equal, indexed, ref, sumOver } from "../model/expression.ts";
import type { Agent, Definition, Model, Party, Variable } from "../model/model.ts";
import { memoize, renewed, substitute } from "../model/traverse.ts";
import { collected, exprOf, replaced, summed } from "./terms.ts";

/** One line of an agent's accounts. */
export interface Account {
  readonly kind: "receipt" | "revenue" | "payment" | "cost";
  /** The flow, cost or revenue. */
  readonly source: Variable | Definition;
  /** The line's total for each of the agent's elements. */
  readonly amount: Definition;
}

/** Each agent's flows and definitions. */
const sourcesOf = memoize(({ agents, variables, definitions }: Model) => {
  const sources = new Map<Agent | undefined, Account["source"][]>(agents.map((agent) => [agent, []]));
  for (const flow of variables) {
    if (flow.trade)
      for (const agent of new Set([flow.trade.seller.agent, flow.trade.buyer.agent])) sources.get(agent)?.push(flow);
  }
  for (const definition of definitions) sources.get(definition.agent)?.push(definition);
  return sources;
});

/** The flows' prices must be defined before these are evaluated. */
export function accountsOf(agent: Agent, model: Model): Account[] {
  const sources = sourcesOf(model).get(agent) ?? [];
  const line = (kind: Account["kind"], source: Account["source"], body: Expr): Account => ({
    kind,
    source,
    amount: { ...agent.profit, role: "report", name: source.name, span: source.span, body },
  });
  const trades = (kind: Account["kind"], side: "seller" | "buyer"): Account[] =>
    sources.flatMap((flow) =>
      flow.kind === "variable" && flow.trade?.[side].agent === agent && flow.price
        ? [line(kind, flow, turnover(flow, flow.price, flow.trade[side]))]
        : [],
    );
  const own = (role: "cost" | "revenue"): Account[] =>
    sources.flatMap((each) =>
      each.kind === "definition" && each.role === role ? line(role, each, total(each, agent)) : [],
    );
  return [...trades("receipt", "seller"), ...own("revenue"), ...trades("payment", "buyer"), ...own("cost")];
}

export function profitOf(accounts: readonly Account[]): Expr {
  return totalOf(
    accounts.map(({ kind, amount }) => (kind === "cost" || kind === "payment" ? negate(ref(amount)) : ref(amount))),
  );
}

function total(account: Definition, agent: Agent): Expr {
  const { indices, renaming } = renewed(account.indices.slice(agent.indices.length));
  const guards = account.guards.slice(agent.guards.length).map((guard) => substitute(guard, renaming));
  return sumOver(indices, guards, substitute(account.body, renaming));
}

function turnover(flow: Variable, price: Definition, { agent, subscripts }: Party): Expr {
  const { indices, renaming } = renewed(flow.indices);
  const isOwn = subscripts.map((subscript, at) => equal(subscript, indexed(agent.indices[at])));
  const term = { guards: [...flow.guards, ...isOwn], body: call("product", ref(flow), ref(price)) };
  return exprOf(collected(summed([replaced(term, renaming)], indices), agent.guards));
}
