import type { Outlook } from "./outlook.ts";

/** weight × ∇a ∇bᵀ, and the same transposed if a and b differ. */
export interface Bend {
  readonly a: number;
  readonly b: number;
  readonly weight: number;
}

/** A sum that is within this share of its terms is taken for 0. */
const CANCELLED = 1e-12;

/**
 * The Hessian of a player's Lagrangian, as a sum of outer products. A node that moves only through one earlier node,
 * its source, is a function of that one, so all of q × (1 + q²) makes a single term. Most costs are convex term by
 * term in this form, which settles the matter with no matrix.
 */
export function bendsOf({ game, graph, places, nodes, edges, firstEdge, weights }: Outlook): Bend[] {
  const { childOf, slopes, bends } = graph;
  // For each node: its source, and its slope by that. For each source: the sum of its terms, and of their sizes.
  const [sources, rates, totals, sizes] = [game.scratch(2), game.scratch(3), game.scratch(4), game.scratch(5)];
  const found: Bend[] = [];
  const curved: number[] = [];
  const startAt = (node: number): void => {
    sources[node] = node;
    rates[node] = 1;
    totals[node] = sizes[node] = 0;
  };
  const note = (first: number, second: number, bend: number): void => {
    const weight = bend * rates[first] * rates[second];
    const source = sources[first];
    if (bend === 0 || weight === 0) return;
    if (source !== sources[second]) found.push({ a: source, b: sources[second], weight });
    else {
      if (sizes[source] === 0) curved.push(source);
      totals[source] += first === second ? weight : 2 * weight;
      sizes[source] += Math.abs(weight);
    }
  };
  for (const place of places) startAt(place);
  for (let k = 0; k < nodes.length; k++) {
    const node = nodes[k];
    const source = sources[childOf[edges[firstEdge[k]]]];
    let rate = 0;
    let isSingle = true;
    for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) {
      rate += slopes[edges[at]] * rates[childOf[edges[at]]];
      isSingle &&= sources[childOf[edges[at]]] === source;
    }
    startAt(node);
    if (isSingle) {
      sources[node] = source;
      rates[node] = rate;
    }
    if (weights[node] === 0 || (graph.operationOf(node)?.isLinear ?? true)) continue;
    for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) {
      for (let other = at; other < firstEdge[k + 1]; other++) {
        const [first, second] = [childOf[edges[at]], childOf[edges[other]]];
        const bend = weights[node] * bends[3 * node + edges[at] + edges[other] - 2 * graph.firstEdge[node]];
        note(first, second, at !== other && first === second ? 2 * bend : bend);
      }
    }
  }
  for (const source of curved) {
    if (!(Math.abs(totals[source]) < CANCELLED * sizes[source]))
      found.push({ a: source, b: source, weight: totals[source] });
  }
  return found;
}

export function isConvex({ a, b, weight }: Bend): boolean {
  return a === b && weight >= 0;
}
