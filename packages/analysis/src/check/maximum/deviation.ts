import { type Outlook, TIE } from "@clsc/dsl/inspect";
import type { Setting } from "./setting.ts";

/** A feasible move that pays, at the prices shown and with everyone else staying put. */
export interface Deviation {
  readonly player: number;
  readonly gain: number;
  /** The largest first. */
  readonly moves: readonly { readonly place: number; readonly from: number; readonly to: number }[];
  /** What the duals of the player's constraints would then be, roughly. */
  readonly duals: readonly { readonly place: number; readonly to: number }[];
  /** Whether a short move pays too, so that the player is not even at a local maximum. */
  readonly isSmall: boolean;
  /** Set where it pays with the constraints charged at their duals, and is not known to meet them. */
  readonly isAtDuals?: true;
  /** The node of the graph that is most to blame. */
  readonly cause: number;
}

const ROUNDING = 1e-12;
/** A move below this share of the largest is not worth naming. */
const SLIGHT = 1e-9;

/** The feasible move that the outlook last tried, if its gain is more than rounding and the solver's error explain. */
export function deviationBy(
  outlook: Outlook,
  setting: Setting,
  places: readonly number[],
  changes: Float64Array,
  suspect?: number,
): Deviation | undefined {
  const { graph, tried, weights, loss } = outlook;
  const { values } = graph;
  const { f, sizes } = setting.standing;
  const prices = setting.pricesFor(outlook.player, places);
  // Even a concave profit can rise by as much as the solver left of the first-order conditions.
  let [gain, leftover, terms] = [values[loss] - tried[loss], 0, Math.abs(values[loss])];
  for (const [at, place] of places.entries()) {
    gain -= prices[at] * changes[at];
    leftover += Math.max(0, -f[place] * changes[at]) || 0;
    terms += (Math.abs(prices[at]) + sizes[place]) * Math.abs(changes[at]);
  }
  if (!(gain > 0 && gain < Infinity) || outlook.crossedPole()) return undefined;
  for (const { node, multiplier } of outlook.limits) {
    leftover += Math.max(0, values[multiplier] * (values[node] - tried[node])) || 0;
  }
  for (const node of outlook.nodes) {
    const size = Math.abs(weights[node]) * (Math.abs(values[node]) + Math.abs(tried[node]));
    if (tried[node] !== values[node] && size < Infinity) terms += size;
  }
  const cause = outlook.mostConcave() ?? suspect;
  const noise = isWithinTie(outlook) ? TIE : ROUNDING;
  if (!(gain > 2 * leftover + noise * terms) || cause === undefined) return undefined;
  const lengths = places.map((place, at) => Math.abs(changes[at]) / setting.scales[place]);
  const longest = lengths.reduce((most, length) => Math.max(most, length));
  const moves = [...places.keys()]
    .filter((at) => lengths[at] > SLIGHT * longest)
    .sort((a, b) => lengths[b] - lengths[a])
    .map((at) => ({ place: places[at], from: values[places[at]], to: tried[places[at]] }));
  return { player: outlook.player, gain, moves, duals: [], isSmall: true, cause };
}

/** Just past the edge of an `if` a point still counts as on it, and so may gain a little by the other branch. */
function isWithinTie({ graph, places, nodes, tried }: Outlook): boolean {
  const tests = nodes.filter((node) => graph.operationOf(node)?.edge?.closed);
  const moving = new Set(tests.length === 0 ? [] : [...nodes, ...places]);
  return tests.some((node) => {
    const { offset, slopes } = graph.edgeOf(node);
    const terms = [...graph.childrenOf(node)].map(
      (child, at) => slopes[at] * (moving.has(child) ? tried : graph.values)[child],
    );
    const share = Math.abs(terms.reduce((sum, term) => sum + term, offset) / terms[0]);
    return share > ROUNDING && share <= 2 * TIE;
  });
}
