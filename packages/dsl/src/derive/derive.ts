import { add, negate, totalOf } from "../model/algebra.ts";
import { all, type Expr, equal, indexed, MINUS_ONE, not, ref } from "../model/expression.ts";
import { presence } from "../model/guards.ts";
import type { Agent, Constraint, Definition, Family, Model, Party, Variable } from "../model/model.ts";
import { binding } from "../model/traverse.ts";
import { type Account, accountsOf, profitOf } from "./accounts.ts";
import { copyModel } from "./copy.ts";
import { Derivative } from "./derivative.ts";
import { collected, exprOf, guarded, replaced, summed, type Term, times } from "./terms.ts";

/** All formulas are in terms of their variable's own indices. */
export interface Derivation {
  /** A copy of the checked model, in which the flows' prices and the agents' profits have their formulas. */
  readonly model: Model;
  /** The function that complements each decision, flow and multiplier. Market variables have the model's own. */
  readonly conditions: ReadonlyMap<Variable, Expr>;
  /** The two parts that add up to a flow's condition. */
  readonly sides: ReadonlyMap<Variable, { readonly seller: Expr; readonly buyer: Expr }>;
  readonly accounts: ReadonlyMap<Agent, readonly Account[]>;
  /** The constraints that enter no decision's condition. */
  readonly idle: readonly Constraint[];
  /** Long parts of derivatives, which the conditions refer to by name. */
  readonly named: readonly Definition[];
}

/** What is left of a constraint: at least 0, or exactly 0 for an equation. Raising the right side of `==` raises it. */
export function slackOf({ relation: { sense, left, right } }: Constraint): Expr {
  const [more, less] = sense === ">=" ? [left, right] : [right, left];
  return totalOf([more, { kind: "multiply", args: [MINUS_ONE, less] }]);
}

/** Each agent minimises its costs less its revenues less Σ multiplier × slack. This needs no data. */
export function derive(checked: Model): Derivation {
  const model = copyModel(checked);
  const deriver = new Deriver(model);
  const conditions = new Map<Variable, Expr>();
  const sides = new Map<Variable, { seller: Expr; buyer: Expr }>();
  for (const variable of model.variables) {
    if (variable.role === "decision") conditions.set(variable, deriver.decision(variable));
    if (variable.trade === undefined || variable.price === undefined) continue;
    const { seller, buyer } = deriver.flow(variable, variable.trade.seller, variable.trade.buyer);
    sides.set(variable, { seller, buyer });
    conditions.set(variable, add([seller, buyer]));
    variable.price.body = seller;
  }
  for (const constraint of model.constraints) conditions.set(constraint.multiplier, slackOf(constraint));
  const accounts = new Map(model.agents.map((agent) => [agent, accountsOf(agent, model)]));
  for (const [agent, lines] of accounts) agent.profit.body = profitOf(lines);
  const idle = model.constraints.filter((constraint) => !deriver.entered.has(constraint));
  return { model, conditions, sides, accounts, idle, named: deriver.named };
}

class Deriver {
  readonly named: Definition[] = [];
  readonly entered = new Set<Constraint>();
  /** Shared constraints are under `undefined`. */
  private readonly members = new Map<Agent | undefined, (Definition | Constraint)[]>();

  constructor(model: Model) {
    const accounts = model.definitions.filter(({ role }) => role === "cost" || role === "revenue");
    for (const member of [...accounts, ...model.constraints]) {
      const list = this.members.get(member.agent) ?? [];
      list.push(member);
      this.members.set(member.agent, list);
    }
  }

  decision(variable: Variable): Expr {
    const slope = new Derivative(variable, this.named);
    const owner = { agent: variable.agent, subscripts: variable.agent?.indices.map(indexed) ?? [] };
    return add([this.lagrangian(variable, slope, owner), this.lagrangian(variable, slope, SHARED)]);
  }

  flow(flow: Variable, seller: Party, buyer: Party): { seller: Expr; buyer: Expr } {
    const slope = new Derivative(flow, this.named);
    // An agent that trades with itself has one condition, not two.
    const isSelf = all(seller.subscripts.map((subscript, at) => equal(subscript, buyer.subscripts[at])));
    return {
      seller: add([this.lagrangian(flow, slope, seller), this.lagrangian(flow, slope, SHARED)]),
      buyer: this.lagrangian(flow, slope, buyer, seller.agent === buyer.agent ? [not(isSelf)] : []),
    };
  }

  /** The slope of the owner's part of the Lagrangian, where `only` holds. */
  private lagrangian(
    variable: Variable,
    slope: Derivative,
    { agent, subscripts }: Owner,
    only: readonly Expr[] = [],
  ): Expr {
    const own = variable.indices.map(indexed);
    const replacements = new Map([...binding(agent?.indices ?? [], subscripts), ...binding(slope.indices, own)]);
    const known = [...variable.guards, ...(agent === undefined ? [] : presence(agent, subscripts))];
    const terms = (this.members.get(agent) ?? []).flatMap((member) => {
      const whole = overOwnBinders(member, slopeOf(member, slope)).map((term) => replaced(term, replacements));
      const kept = collected(guarded(whole, only), known);
      if (member.kind === "constraint" && kept.length > 0) this.entered.add(member);
      return kept;
    });
    return exprOf(collected(terms));
  }
}

interface Owner {
  readonly agent?: Agent;
  readonly subscripts: readonly Expr[];
}

const SHARED: Owner = { subscripts: [] };

function slopeOf(member: Definition | Constraint, slope: Derivative): Term[] {
  if (member.kind === "constraint") return times(slope.of(slackOf(member)), negate(ref(member.multiplier)));
  return member.role === "cost" ? slope.of(member.body) : times(slope.of(member.body), MINUS_ONE);
}

function overOwnBinders({ indices, guards, agent }: Family, terms: readonly Term[]): Term[] {
  return summed(guarded(terms, guards), indices.slice(agent?.indices.length ?? 0));
}
