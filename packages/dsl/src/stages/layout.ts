import type { System } from "../compile/system.ts";
import { slackOf } from "../derive/derive.ts";
import type { Layer } from "../inspect/graph.ts";
import { GraphBuilder } from "../inspect/graph-builder.ts";
import type { Players } from "../inspect/players.ts";
import { LIMITS } from "../limits.ts";
import { negate } from "../model/algebra.ts";
import { type Expr, ref } from "../model/expression.ts";
import type { Agent, Constraint, Definition, Family } from "../model/model.ts";
import { isData, nodesOf } from "../model/traverse.ts";

/** Lays out, element by element, the formulas that a search in stages differentiates. Its numbers are nodes. */
export class Layout {
  private readonly builder: GraphBuilder;
  private readonly written: Expr[] = [];

  constructor(
    private readonly system: System,
    private readonly players: Players,
  ) {
    this.builder = new GraphBuilder(system, LIMITS.totalTerms);
  }

  /** What a player maximises, with its payments for flows. */
  payoff(player: number): number {
    const agent = this.players.agentOf(player);
    const { sense, value } = agent.objective ?? { sense: "maximise", value: agent.profit };
    const element = Int32Array.of(player - this.players.first(agent));
    return this.root(agent, sense === "maximise" ? ref(value) : negate(ref(value)), element)[0];
  }

  slacks(constraint: Constraint): Int32Array {
    return this.root(constraint, slackOf(constraint));
  }

  /** For each place, the node of the function that complements it where all move at once, or −1. */
  conditions(): Int32Array {
    const nodes = new Int32Array(this.system.unknowns.count).fill(-1);
    for (const { owner, body, frame, places } of this.system.pairs) {
      const roots = this.system.instance.within(owner, () => this.builder.root(body, frame));
      for (const [row, place] of places.entries()) nodes[place] = roots[row];
    }
    return nodes;
  }

  /** `owners` has the player in whose terms each node stands, for the nodes at which one enters another's terms. */
  finish(): { layers: readonly Layer[]; size: number; owners: Map<number, number> } {
    const owned = this.ownedTerms();
    const { layers, size, childOf, firstEdge } = this.builder.finish();
    return { layers, size, owners: new Map(owned.map(([root, player]) => [childOf[firstEdge[root]], player])) };
  }

  /** Whose terms a node stands in matters only to `given`. */
  private ownedTerms(): (readonly [root: number, player: number])[] {
    const { players, system } = this;
    const named = new Set<Definition>();
    let hasGiven = false;
    const pending = [...this.written];
    for (const formula of pending) {
      for (const node of nodesOf([formula])) {
        hasGiven ||= node.kind === "given";
        if (node.kind !== "ref" || node.target.kind !== "definition" || isData(node) || named.has(node.target))
          continue;
        named.add(node.target);
        pending.push(node.target.body);
      }
    }
    if (!hasGiven) return [];
    const earners = new Map<Definition, Agent>(system.model.agents.map((agent) => [agent.profit, agent]));
    return [...named].flatMap((definition) => {
      const earner = earners.get(definition);
      if (earner === undefined && definition.agent === undefined && definition.role !== "price") return [];
      const owners = earner ? players.actors.subarray(players.first(earner)) : players.ownersOf(definition);
      return [...this.root(definition, ref(definition))].map((root, element) => [root, owners[element]] as const);
    });
  }

  private root(family: Family, formula: Expr, elements?: Int32Array): Int32Array {
    const { instance } = this.system;
    const frame = instance.domain(family).frame(family.indices);
    this.written.push(formula);
    return instance.within(family, () => this.builder.root(formula, elements ? frame.select(elements) : frame));
  }
}
