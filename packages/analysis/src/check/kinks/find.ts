import { FUNCTIONS, type System } from "@clsc/dsl";
import type { Game } from "@clsc/dsl/inspect";
import { callsIn, lossOf, Outlook } from "@clsc/dsl/inspect";
import type { Setting } from "../maximum/setting.ts";

/** An abs, min or max of a player's own variables. */
export interface Kink {
  readonly player: number;
  readonly node: number;
  /** The slope of the player's Lagrangian by the node: positive in a cost, negative in a revenue. */
  readonly weight: number;
  /** How far the point is from the corner, as a share of what the player's variables put into the operands. */
  readonly distance: number;
  /** For each place, by about how much the slope of the profit jumps at the corner. */
  readonly jumps: ReadonlyMap<number, number>;
}

const ON_THE_CORNER = 1e-6;
/** A jump below this share of its condition is none: max(0, x)² is smooth. */
const LEAST_JUMP = 1e-5;

export function hasKinks(system: System): boolean {
  const { agents, constraints } = system.model;
  const sides = constraints.flatMap(({ relation }) => [relation.left, relation.right]);
  return callsIn([...agents.map((agent) => lossOf(system, agent)), ...sides]).some(({ name }) => FUNCTIONS[name].kink);
}

/** Every kink that counts for some player at the graph's point. */
export function kinksIn(game: Game, scales: Float64Array): Kink[] {
  const { graph, players, system } = game;
  const { values } = graph;
  const kinks: Kink[] = [];
  for (const player of players.of(game.agents)) {
    const places = players.placesOf(player, (place) => system.lower[place] < system.upper[place]);
    const outlook = new Outlook(game, player, places);
    for (const node of outlook.nodes) {
      const [operation, weight] = [graph.operationOf(node), outlook.weights[node]];
      if (!operation?.hasKink || weight === 0) continue;
      const children = graph.childrenOf(node);
      const jumps = new Map<number, number>();
      let size = 0;
      for (const [at, child] of children.entries()) {
        for (const [place, slope] of outlook.gradientOf(child)) {
          jumps.set(place, (jumps.get(place) ?? 0) + (at === 0 ? weight : -weight) * slope);
          size += Math.abs(slope) * scales[place];
        }
      }
      const distance = operation.distanceToKink(values[children[0]], values[children[children.length - 1]]) / size;
      if (size > 0) kinks.push({ player, node, weight, distance, jumps });
    }
  }
  return kinks;
}

/** Those that the equilibrium sits on. */
export function kinksAt(game: Game, { scales, standing }: Setting): Kink[] {
  return kinksIn(game, scales).filter(
    ({ distance, jumps }) =>
      distance <= ON_THE_CORNER &&
      [...jumps].some(([place, jump]) => Math.abs(jump) > LEAST_JUMP * standing.rows[place]),
  );
}
