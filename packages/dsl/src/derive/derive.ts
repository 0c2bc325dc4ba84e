import { add, negate, totalOf } from "../model/algebra.ts";
import { all, type Expr, equal, indexed, MINUS_ONE, not, ref, sumOver, ZERO } from "../model/expression.ts";
import { presence } from "../model/guards.ts";
import type { Agent, Constraint, Definition, Family, Model, Party, Variable } from "../model/model.ts";
import { isStaged } from "../model/stages.ts";
import { binding, memoize } from "../model/traverse.ts";
import { type Account, accountsOf, profitOf } from "./accounts.ts";
import { areAllies, lossOf, overMembers, overPartners } from "./aims.ts";
import { copyModel } from "./copy.ts";
import { Derivative } from "./derivative.ts";
import { kinkSites } from "./kink-sites.ts";
import { Kinks } from "./kinks.ts";
import { priceCondition, priceVariableOf } from "./prices.ts";
import { readersAmong } from "./readers.ts";
import { collected, exprOf, guarded, replaced, summed, type Term, times } from "./terms.ts";

/** All formulas are in terms of their variable's own indices. */
export interface Derivation {
  /** A copy of the checked model, with formulas for its prices and profits, and with the auxiliaries of its kinks. */
  readonly model: Model;
  /** The function that complements each decision, flow and multiplier. Market variables have the model's own. */
  readonly conditions: ReadonlyMap<Variable, Expr>;
  /** The two parts that add up to a flow's condition. */
  readonly sides: ReadonlyMap<Variable, { readonly seller: Expr; readonly buyer: Expr }>;
  /** The variable that holds a flow's price, where an end has a stage or an objective. */
  readonly prices: ReadonlyMap<Variable, Variable>;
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
  // Only prices and profits are filled in, and they come with agents.
  const model = checked.agents.length === 0 ? checked : copyModel(checked);
  const accounts = new Map(model.agents.map((agent) => [agent, accountsOf(agent, model)]));
  for (const [agent, lines] of accounts)
    agent.profit.body = agent.allies ? overMembers(agent.allies, ({ profit }) => ref(profit)) : profitOf(lines);
  const deriver = new Deriver(model, accounts);
  const prices = new Map<Variable, Variable>();
  const conditions = new Map<Variable, Expr>();
  const sides = new Map<Variable, { seller: Expr; buyer: Expr }>();
  for (const variable of model.variables) {
    if (variable.role === "decision") conditions.set(variable, deriver.decision(variable));
    if (variable.trade === undefined || variable.price === undefined) continue;
    const { seller, buyer } = deriver.flow(variable, variable.trade.seller, variable.trade.buyer);
    sides.set(variable, { seller, buyer });
    conditions.set(variable, add([seller, buyer]));
    const price = priceVariableOf(variable, model);
    variable.price.body = price === undefined ? seller : ref(price);
    if (price === undefined) continue;
    prices.set(variable, price);
    conditions.set(price, priceCondition(variable.trade, price, { seller, buyer }));
  }
  for (const constraint of model.constraints) conditions.set(constraint.multiplier, slackOf(constraint));
  // A mover meets a constraint on what comes later through the later stages' answer.
  const idle = model.constraints.filter(
    (each) => !deriver.entered.has(each) && !(each.agent && isStaged(each.agent, model)),
  );
  const { kinks, named } = deriver;
  kinks.finish([...conditions.values(), ...named.map(({ body }) => body)]);
  return {
    model: {
      ...model,
      variables: [...model.variables, ...prices.values(), ...kinks.auxiliaries.variables],
      conditions: [...model.conditions, ...kinks.auxiliaries.conditions],
    },
    conditions,
    prices,
    sides,
    accounts,
    idle,
    named,
  };
}

class Deriver {
  readonly named: Definition[] = [];
  readonly kinks: Kinks;
  readonly entered = new Set<Constraint>();
  /** Shared constraints are under `undefined`. */
  private readonly members = new Map<Agent | undefined, (Definition | Constraint)[]>();

  /** The Lagrangians of an agent's partners in a coalition, as one cost of its own. */
  private readonly partners = new Map<Agent | undefined, Definition[]>();

  constructor(
    private readonly model: Model,
    accounts: Derivation["accounts"],
  ) {
    const loss = (agent: Agent): Expr => lossOf(model, agent, accounts.get(agent) ?? []);
    const asCost = (agent: Agent, body: Expr): Definition => ({ ...agent.profit, role: "cost", agent, body });
    const terms = model.definitions.filter(
      ({ role, agent }) => ["cost", "revenue"].includes(role) && !agent?.objective,
    );
    const objectives = model.agents.filter(({ objective }) => objective).map((agent) => asCost(agent, loss(agent)));
    for (const member of [...terms, ...objectives, ...model.constraints]) {
      const list = this.members.get(member.agent) ?? [];
      list.push(member);
      this.members.set(member.agent, list);
    }
    const whole = (agent: Agent): Expr =>
      totalOf([loss(agent), ...model.constraints.filter((each) => each.agent === agent).map(penaltyOf)]);
    for (const agent of model.agents)
      if (agent.isAllied) this.partners.set(agent, [asCost(agent, overPartners(model, agent, whole))]);
    this.kinks = new Kinks(
      model,
      kinkSites([...this.members.values(), ...this.partners.values(), model.conditions].flat()),
    );
  }

  decision(variable: Variable): Expr {
    const slope = new Derivative(variable, this.named, this.kinks);
    const owner = { agent: variable.agent, subscripts: variable.agent?.indices.map(indexed) ?? [] };
    return add([
      this.lagrangian(variable, slope, owner),
      this.ofPartners(variable, slope, owner),
      this.lagrangian(variable, slope, SHARED),
    ]);
  }

  flow(flow: Variable, seller: Party, buyer: Party): { seller: Expr; buyer: Expr } {
    const slope = new Derivative(flow, this.named, this.kinks);
    // An agent that trades with itself has one condition, not two.
    const isSelf = all(seller.subscripts.map((subscript, at) => equal(subscript, buyer.subscripts[at])));
    const selling = [this.lagrangian(flow, slope, seller), this.lagrangian(flow, slope, SHARED)];
    const buying = this.lagrangian(flow, slope, buyer, seller.agent === buyer.agent ? [not(isSelf)] : []);
    // Within a coalition each member's terms count once, and the buyer's stay on its own side.
    const allied = areAllies(this.model, seller, buyer);
    const twice = allied === undefined ? [] : [sumOver([], [allied], negate(buying))];
    const partners = this.ofPartners(flow, slope, buyer, allied === undefined ? [] : [not(allied)]);
    return {
      seller: add([...selling, this.ofPartners(flow, slope, seller), ...twice]),
      buyer: buyer.agent.isAllied ? add([buying, partners]) : buying,
    };
  }

  private ofPartners(variable: Variable, slope: Derivative, owner: Owner, only: readonly Expr[] = []): Expr {
    return this.lagrangian(variable, slope, owner, only, this.partners.get(owner.agent) ?? []);
  }

  /** The slope of the owner's part of the Lagrangian, where `only` holds. */
  private lagrangian(
    variable: Variable,
    slope: Derivative,
    { agent, subscripts }: Owner,
    only: readonly Expr[] = [],
    members: readonly (Definition | Constraint)[] = readersOf(this.members.get(agent) ?? NO_MEMBERS)(variable),
  ): Expr {
    if (members.length === 0) return ZERO;
    const own = variable.indices.map(indexed);
    const replacements = new Map([...binding(agent?.indices ?? [], subscripts), ...binding(slope.indices, own)]);
    const known = [...variable.guards, ...(agent === undefined ? [] : presence(agent, subscripts))];
    const terms = members.flatMap((member) => {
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

const NO_MEMBERS: readonly Definition[] = [];
const readersOf = memoize((members: readonly (Definition | Constraint)[]) =>
  readersAmong(members, (member) => [member.kind === "constraint" ? slackOf(member) : member.body]),
);

function slopeOf(member: Definition | Constraint, slope: Derivative): Term[] {
  if (member.kind === "constraint") return times(slope.of(slackOf(member)), negate(ref(member.multiplier)));
  return member.role === "cost" ? slope.of(member.body) : times(slope.of(member.body), MINUS_ONE);
}

/** A constraint's part of its agent's Lagrangian. */
function penaltyOf(constraint: Constraint): Expr {
  const { indices, guards, agent, multiplier } = constraint;
  const term: Expr = { kind: "multiply", args: [MINUS_ONE, ref(multiplier), slackOf(constraint)] };
  return sumOver(indices.slice(agent?.indices.length), guards.slice(agent?.guards.length), term);
}

function overOwnBinders({ indices, guards, agent }: Family, terms: readonly Term[]): Term[] {
  return summed(guarded(terms, guards), indices.slice(agent?.indices.length ?? 0));
}
