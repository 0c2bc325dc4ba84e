import type { Game } from "./game.ts";
import type { Graph } from "./graph.ts";

const SHORT_SUM = 8;

/** By place of x. */
export type Gradient = ReadonlyMap<number, number>;

export interface Limit {
  /** Of its slack. */
  readonly node: number;
  readonly multiplier: number;
}

/**
 * One player's problem at the graph's point, in which only some of its own variables can move. Rivals' decisions and
 * all that it takes as given stay put. Outlooks share their arrays, so only the latest is of any use.
 */
export class Outlook {
  readonly graph: Graph;
  readonly edges: readonly number[];
  /** Those that move with the places, in order. Node k has the edges from firstEdge[k] up to firstEdge[k + 1]. */
  readonly nodes: number[] = [];
  readonly firstEdge: number[] = [];
  readonly limits: Limit[] = [];
  readonly loss: number;
  /** For each node, the slope of the Lagrangian: the loss less each multiplier times its slack. */
  readonly weights: Float64Array;
  /** The values at the point that was last tried, for `nodes` and `places`. */
  readonly tried: Float64Array;
  private readonly positions: Float64Array;
  private gradients: Map<number, Gradient> | undefined;

  constructor(
    readonly game: Game,
    readonly player: number,
    readonly places: readonly number[],
  ) {
    this.graph = game.graph;
    this.edges = game.edgesFrom(places, player);
    this.loss = game.losses[player];
    this.weights = game.scratch(0);
    this.tried = game.scratch(1);
    this.positions = game.scratch(2);
    const { edges, nodes, weights, positions } = this;
    const { parentOf, childOf, slopes, values } = this.graph;
    for (let at = 0; at < places.length; at++) {
      weights[places[at]] = 0;
      positions[places[at]] = at;
    }
    for (let at = 0, last = -1; at < edges.length; at++) {
      const node = parentOf[edges[at]];
      if (node === last) continue;
      last = node;
      positions[node] = nodes.push(node) - 1;
      this.firstEdge.push(at);
      const multiplier = game.multipliers.get(node);
      if (multiplier !== undefined) this.limits.push({ node, multiplier });
      weights[node] = multiplier !== undefined ? -values[multiplier] : Number(node === this.loss);
    }
    this.firstEdge.push(edges.length);
    for (let at = edges.length - 1; at >= 0; at--) {
      const weight = weights[parentOf[edges[at]]];
      if (weight !== 0 && slopes[edges[at]] !== 0) weights[childOf[edges[at]]] += weight * slopes[edges[at]];
    }
  }

  /** Empty for a node that does not move. */
  gradientOf(node: number): Gradient {
    const { childOf, slopes } = this.graph;
    this.gradients ??= new Map(this.places.map((place) => [place, new Map([[place, 1]])]));
    const known = this.gradients.get(node);
    if (known !== undefined) return known;
    const gradient = new Map<number, number>();
    for (const edge of this.edgesOf(node)) {
      for (const [place, slope] of this.gradientOf(childOf[edge]))
        gradient.set(place, (gradient.get(place) ?? 0) + slopes[edge] * slope);
    }
    this.gradients.set(node, gradient);
    return gradient;
  }

  /** Fills in `tried` for the point at which these places have changed by so much, and returns the change in the loss. */
  tryMove(places: readonly number[], changes: Float64Array): number {
    const { graph, edges, nodes, firstEdge, tried } = this;
    const { values, childOf } = graph;
    for (const place of this.places) tried[place] = values[place];
    for (const [at, place] of places.entries()) tried[place] += changes[at];
    tried[this.loss] = values[this.loss];
    for (let k = 0; k < nodes.length; k++) {
      const node = nodes[k];
      let change = 0;
      let isMoved = false;
      for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) {
        const child = childOf[edges[at]];
        change += tried[child] - values[child];
        isMoved ||= tried[child] !== values[child];
      }
      const operation = isMoved ? graph.operationOf(node) : undefined;
      if (operation === undefined) {
        // A short sum is cheap to take afresh, which keeps a sum of zeros at 0, and a branch may have been undefined.
        const isAfresh =
          isMoved && (graph.firstEdge[node + 1] - graph.firstEdge[node] <= SHORT_SUM || !Number.isFinite(values[node]));
        tried[node] = isAfresh ? this.sumAt(k) : values[node] + (isMoved ? change : 0);
        continue;
      }
      const first = graph.firstEdge[node];
      const [a, b] = [childOf[first], childOf[first + operation.arity - 1]];
      const [movesA, movesB] = [edges[firstEdge[k]] === first, edges[firstEdge[k + 1] - 1] === first + 1];
      tried[node] = operation.value(movesA ? tried[a] : values[a], movesB ? tried[b] : values[b]);
    }
    return tried[this.loss] - values[this.loss];
  }

  /** Writes, for each of `edges` that leads to an operation, its slope at the point that was last tried. */
  slopesAtTried(slopes: Float64Array): void {
    const { graph, edges, nodes, firstEdge, tried } = this;
    const { values, childOf } = graph;
    for (let k = 0; k < nodes.length; k++) {
      const operation = graph.operationOf(nodes[k]);
      if (operation === undefined) continue;
      const first = graph.firstEdge[nodes[k]];
      const a = (edges[firstEdge[k]] === first ? tried : values)[childOf[first]];
      const b = (edges[firstEdge[k + 1] - 1] === first + 1 ? tried : values)[childOf[first + operation.arity - 1]];
      for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) slopes[at] = operation.slope(edges[at] - first, a, b);
    }
  }

  /** Whether the last move took a divisor through 0. What x / (capacity − x) gives beyond that was never meant. */
  crossedPole(): boolean {
    const { graph, edges, firstEdge, tried } = this;
    const { values, childOf } = graph;
    return this.nodes.some((node, k) => {
      const base = childOf[graph.firstEdge[node]];
      const hasCrossed = edges[firstEdge[k]] === graph.firstEdge[node] && tried[base] * values[base] < 0;
      return hasCrossed && graph.operationOf(node)?.hasPole(values[childOf[graph.firstEdge[node + 1] - 1]]);
    });
  }

  /** The node whose own curvature took the most off the Lagrangian in the last move. */
  mostConcave(): number | undefined {
    const { graph, tried, weights } = this;
    let [found, least]: [number | undefined, number] = [undefined, 0];
    for (const node of this.nodes) {
      if (graph.operationOf(node)?.isLinear ?? true) continue;
      let beyond = tried[node] - graph.values[node];
      for (const edge of this.edgesOf(node))
        beyond -= graph.slopes[edge] * (tried[graph.childOf[edge]] - graph.values[graph.childOf[edge]]);
      if (weights[node] * beyond < least) [found, least] = [node, weights[node] * beyond];
    }
    return found;
  }

  /** Where a node's edges are among `edges`: from the first up to the second. Nowhere, if it does not move. */
  rangeOf(node: number): [number, number] {
    const k = this.positions[node];
    return this.nodes[k] === node ? [this.firstEdge[k], this.firstEdge[k + 1]] : [0, 0];
  }

  /** A place's position among `places`. */
  positionOf(place: number): number {
    return this.positions[place];
  }

  private sumAt(k: number): number {
    const { graph, edges, tried } = this;
    let total = 0;
    for (
      let edge = graph.firstEdge[this.nodes[k]], at = this.firstEdge[k];
      edge < graph.firstEdge[this.nodes[k] + 1];
      edge++
    ) {
      const moves = at < this.firstEdge[k + 1] && edges[at] === edge;
      total += (moves ? tried : graph.values)[graph.childOf[edge]];
      if (moves) at++;
    }
    return total;
  }

  private edgesOf(node: number): number[] {
    return this.edges.slice(...this.rangeOf(node));
  }
}
