import type { System } from "../compile/system.ts";
import { slackOf } from "../derive/derive.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { type Groups, groupsOf } from "../expand/rows.ts";
import type { Agent } from "../model/model.ts";
import type { Graph } from "./graph.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { lossOf, Players } from "./players.ts";

/** In place of a player's number: a node that several players heed, or that none does. */
const SHARED = -1;
const NOBODY = -2;
/** A node with more parents than this has them sorted by player, or a market's price would cost each firm a pass over all. */
const MOST_SCANNED = 16;

const games = new WeakMap<System, Game>();

/** Undefined if it would have more than `most` nodes and edges. It may hold more agents than were asked for. */
export function gameOf(system: System, agents: readonly Agent[], most: number): Game | undefined {
  try {
    const known = games.get(system);
    const game =
      known && agents.every((agent) => known.agents.includes(agent)) ? known : new Game(system, agents, most);
    games.set(system, game);
    return game;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** Some agents' objectives and constraints, and the shared constraints, as written. */
export class Game {
  readonly graph: Graph;
  readonly players: Players;
  /** For each player, the node of its costs less its revenues. */
  readonly losses: Int32Array;
  /** For the node of a constraint's slack, the place of its multiplier. */
  readonly multipliers = new Map<number, number>();
  private readonly users: Int32Array;
  private readonly parents: Groups;
  private readonly sorted = new Set<number>();
  private readonly marks: Int32Array;
  private readonly scratches: Float64Array[] = [];
  private visit = 0;

  constructor(
    readonly system: System,
    readonly agents: readonly Agent[],
    most: number,
  ) {
    const { instance, model, unknowns } = system;
    const builder = new GraphBuilder(system, most);
    this.players = new Players(system);
    this.losses = new Int32Array(this.players.count);
    for (const agent of agents) {
      const frame = instance.domain(agent).frame(agent.indices);
      const nodes = instance.within(agent, () => builder.root(lossOf(system, agent), frame));
      this.losses.set(nodes, this.players.first(agent));
    }
    const constraints = model.constraints.filter(({ agent }) => agent === undefined || agents.includes(agent));
    const slacks = constraints.map((constraint) => {
      const frame = instance.domain(constraint).frame(constraint.indices);
      return { constraint, nodes: instance.within(constraint, () => builder.root(slackOf(constraint), frame)) };
    });
    this.graph = builder.finish();
    this.marks = new Int32Array(this.graph.size);
    this.users = new Int32Array(this.graph.size).fill(NOBODY);
    for (const player of this.players.of(agents)) this.users[this.losses[player]] = player;
    for (const { constraint, nodes } of slacks) {
      const [owners, { offset }] = [this.players.ownersOf(constraint), unknowns.of(constraint.multiplier)];
      for (let element = 0; element < nodes.length; element++) {
        this.users[nodes[element]] = owners[element] < 0 ? SHARED : owners[element];
        this.multipliers.set(nodes[element], offset + element);
      }
    }
    this.parents = groupsOf(this.spreadUsers(), this.graph.size);
  }

  /** An array with an entry for each node, which holds nothing from one use to the next. */
  scratch(slot: number): Float64Array {
    this.scratches[slot] ??= new Float64Array(this.graph.size);
    return this.scratches[slot];
  }

  /** The edges along which a change in these places reaches what the player heeds, children before parents. */
  edgesFrom(places: readonly number[], player: number): number[] {
    const { marks, users } = this;
    const { start, rows } = this.parents;
    const { parentOf } = this.graph;
    const visit = ++this.visit;
    const edges: number[] = [];
    const reached = [...places];
    for (let next = 0, followed = 0; next < reached.length; next++) {
      const node = reached[next];
      if (start[node + 1] - start[node] > MOST_SCANNED) {
        this.collect(node, player, edges);
        this.collect(node, SHARED, edges);
      } else {
        for (let at = start[node]; at < start[node + 1]; at++) {
          const user = users[parentOf[rows[at]]];
          if (user === player || user === SHARED) edges.push(rows[at]);
        }
      }
      for (; followed < edges.length; followed++) {
        const parent = parentOf[edges[followed]];
        if (marks[parent] !== visit) reached.push(parent);
        marks[parent] = visit;
      }
    }
    return edges.sort((a, b) => a - b);
  }

  /** Returns the child of each edge, but −1 where no player heeds the edge. Nothing is heeded through `given`. */
  private spreadUsers(): Int32Array {
    const { users } = this;
    const { layers, firstEdge, childOf, parentOf } = this.graph;
    const children = new Int32Array(childOf.length).fill(-1);
    for (const { kind, start, frame } of layers.toReversed()) {
      if (kind === "given") continue;
      for (let edge = firstEdge[start], end = firstEdge[start + frame.count]; edge < end; edge++) {
        const user = users[parentOf[edge]];
        if (user === NOBODY) continue;
        const child = childOf[edge];
        users[child] = users[child] === NOBODY || users[child] === user ? user : SHARED;
        children[edge] = child;
      }
    }
    return children;
  }

  /** Adds the node's edges to the parents of one user. */
  private collect(node: number, user: number, edges: number[]): void {
    const { start, rows } = this.parents;
    const userOf = (edge: number): number => this.users[this.graph.parentOf[edge]];
    const end = start[node + 1];
    if (!this.sorted.has(node)) rows.subarray(start[node], end).sort((a, b) => userOf(a) - userOf(b));
    this.sorted.add(node);
    let low = start[node];
    for (let high = end; low < high; ) {
      const middle = (low + high) >> 1;
      if (userOf(rows[middle]) < user) low = middle + 1;
      else high = middle;
    }
    while (low < end && userOf(rows[low]) === user) edges.push(rows[low++]);
  }
}
