import { membershipsOf } from "../compile/coalitions.ts";
import type { System } from "../compile/system.ts";
import { overMembers, lossOf as ownLoss } from "../derive/aims.ts";
import { type Groups, groupsOf, sequence } from "../expand/rows.ts";
import { elementsOf } from "../expand/values.ts";
import { type Expr, indexed } from "../model/expression.ts";
import { elementName } from "../model/label.ts";
import type { Agent, Family } from "../model/model.ts";

/** Numbers the elements of all the agents, and says which of them decide each place of x. A coalition decides for its members. */
export class Players {
  readonly count: number;
  /** For each place, its owner or its seller, or −1. */
  readonly holders: Int32Array;
  /** For each place, its buyer, or −1. An agent that trades with itself is only the seller. */
  readonly buyers: Int32Array;
  /** For each element of an agent, the player that acts for it: its coalition, or itself. */
  readonly actors: Int32Array;
  private readonly offsets = new Map<Agent, number>();
  private groups: readonly Groups[] | undefined;

  constructor(private readonly system: System) {
    const { model, instance, unknowns } = system;
    let count = 0;
    for (const agent of model.agents) {
      this.offsets.set(agent, count);
      count += instance.domain(agent).count;
    }
    this.count = count;
    this.actors = sequence(count);
    for (const { ally, member, coalition, element } of membershipsOf(instance, model))
      this.actors[this.first(ally.agent) + member] = this.first(coalition) + element;
    this.holders = new Int32Array(unknowns.count).fill(-1);
    this.buyers = new Int32Array(unknowns.count).fill(-1);
    for (const { variable, offset } of unknowns.runs) {
      const { role, trade } = variable;
      if (role === "decision") this.holders.set(this.ownersOf(variable), offset);
      if (trade === undefined) continue;
      const [sellers, buyers] = [trade.seller, trade.buyer].map(({ agent, subscripts }) =>
        this.named(variable, agent, subscripts),
      );
      for (let at = 0; at < buyers.length; at++) if (buyers[at] === sellers[at]) buyers[at] = -1;
      this.holders.set(sellers, offset);
      this.buyers.set(buyers, offset);
    }
  }

  /** The player that each element of an agent's member belongs to, and −1 outside any agent. */
  ownersOf(family: Family): Int32Array {
    const { agent } = family;
    if (agent === undefined) return new Int32Array(this.system.instance.domain(family).count).fill(-1);
    return this.named(family, agent, family.indices.slice(0, agent.indices.length).map(indexed));
  }

  of(agents: readonly Agent[]): number[] {
    return agents.flatMap((agent) => [...sequence(this.system.instance.domain(agent).count, this.first(agent))]);
  }

  first(agent: Agent): number {
    return this.offsets.get(agent) as number;
  }

  agentOf(player: number): Agent {
    return this.system.model.agents.findLast((agent) => this.first(agent) <= player) as Agent;
  }

  name(player: number): string {
    const agent = this.agentOf(player);
    return elementName(agent.name, this.system.instance.domain(agent).labels(player - this.first(agent)));
  }

  decidersOf(place: number): number[] {
    return [this.holders[place], this.buyers[place]].filter((player) => player >= 0);
  }

  /** Its decisions and flows, as far as they pass the test. */
  placesOf(player: number, counts: (place: number) => boolean): number[] {
    this.groups ??= [this.holders, this.buyers].map((players) => groupsOf(players, this.count));
    const places: number[] = [];
    for (const { start, rows } of this.groups) {
      for (let at = start[player]; at < start[player + 1]; at++) if (counts(rows[at])) places.push(rows[at]);
    }
    return places;
  }

  private named(family: Family, agent: Agent, subscripts: readonly Expr[]): Int32Array {
    const { instance } = this.system;
    const players = elementsOf(instance, agent, subscripts, instance.domain(family).frame(family.indices));
    const first = this.first(agent);
    for (let at = 0; at < players.length; at++) if (players[at] >= 0) players[at] = this.actors[first + players[at]];
    return players;
  }
}

/** What an agent or a coalition minimises, in terms of its own indices. What it pays and gets for flows is left out. */
export function lossOf(system: System, agent: Agent): Expr {
  const { model, derivation } = system;
  if (agent.allies === undefined) return ownLoss(model, agent, derivation.accounts.get(agent) ?? []);
  return overMembers(agent.allies, (member) => lossOf(system, member));
}
