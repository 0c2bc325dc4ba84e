import type { Game } from "./game.ts";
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
export function bendsOf(outlook: Outlook): Bend[] {
  const { game, graph, places, nodes, edges, firstEdge, weights } = outlook;
  const { childOf, slopes } = graph;
  const terms = new Terms(game);
  const { sources, rates } = terms;
  for (const place of places) terms.startAt(place);
  for (let k = 0; k < nodes.length; k++) {
    const node = nodes[k];
    const source = sources[childOf[edges[firstEdge[k]]]];
    let rate = 0;
    let isSingle = true;
    for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) {
      rate += slopes[edges[at]] * rates[childOf[edges[at]]];
      isSingle &&= sources[childOf[edges[at]]] === source;
    }
    if (isSingle) {
      sources[node] = source;
      rates[node] = rate;
    } else terms.startAt(node);
    if (weights[node] === 0 || (graph.operationOf(node)?.isLinear ?? true)) continue;
    for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) {
      for (let other = at; other < firstEdge[k + 1]; other++) {
        const bend = weights[node] * graph.bends[3 * node + edges[at] + edges[other] - 2 * graph.firstEdge[node]];
        if (bend !== 0) terms.add(childOf[edges[at]], childOf[edges[other]], bend, at === other ? 1 : 2);
      }
    }
  }
  return terms.finish();
}

class Terms {
  /** For each node, its source and its slope by that. */
  readonly sources: Float64Array;
  readonly rates: Float64Array;
  /** For each source, the sum of its own terms, and of their sizes. */
  private readonly totals: Float64Array;
  private readonly sizes: Float64Array;
  private readonly curved: number[] = [];
  private readonly found: Bend[] = [];

  constructor(game: Game) {
    this.sources = game.scratch(3);
    this.rates = game.scratch(4);
    this.totals = game.scratch(5);
    this.sizes = game.scratch(6);
  }

  startAt(node: number): void {
    this.sources[node] = node;
    this.rates[node] = 1;
    this.totals[node] = 0;
    this.sizes[node] = 0;
  }

  /** A mixed derivative stands for two entries of the Hessian. */
  add(first: number, second: number, bend: number, entries: number): void {
    const weight = bend * this.rates[first] * this.rates[second];
    const source = this.sources[first];
    if (weight === 0) return;
    if (source !== this.sources[second]) this.found.push({ a: source, b: this.sources[second], weight });
    else {
      if (this.sizes[source] === 0) this.curved.push(source);
      this.totals[source] += entries * weight;
      this.sizes[source] += Math.abs(weight);
    }
  }

  finish(): Bend[] {
    for (const source of this.curved) {
      const weight = this.totals[source];
      if (!(Math.abs(weight) < CANCELLED * this.sizes[source])) this.found.push({ a: source, b: source, weight });
    }
    return this.found;
  }
}

export function isConvex({ a, b, weight }: Bend): boolean {
  return a === b && weight >= 0;
}
