import type { Outlook } from "@clsc/dsl/inspect";
import type { Setting } from "../maximum/setting.ts";

/** A constraint to first order: slack + slopes·step must be ≥ 0, or 0 for an equation. */
export interface Row {
  readonly isEquation: boolean;
  readonly positions: readonly number[];
  readonly slopes: Float64Array;
  slack: number;
}

/** Beyond this many scales a move counts as one without bound. */
export const FENCE = 1e4;
/** Stands for an infinite slope, as of a root at 0. */
const STEEP = 1e12;

/**
 * What one player can do while prices, rivals and all that it takes as given stay put. A point is a move away from the
 * equilibrium, in units of each variable's scale. It uses the outlook's arrays, so only the latest is of any use.
 */
export class OwnProblem {
  readonly scales: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rows: Row[];
  /** Of the loss, where `differentiate` was last called. */
  readonly gradient: Float64Array;
  /** In edges of the graph. */
  work = 0;
  private readonly prices: Float64Array;
  private readonly changes: Float64Array;
  /** For each of the outlook's edges, its slope and its child, numbered among the places and then the nodes. */
  private readonly slopes: Float64Array;
  private readonly children: Int32Array;
  private readonly pulls: Float64Array;

  constructor(
    readonly outlook: Outlook,
    setting: Setting,
  ) {
    const { places, nodes, edges, limits, graph } = outlook;
    const { system, values, childOf } = graph;
    const within = (bounds: Float64Array): Float64Array =>
      this.scales.map((scale, at) =>
        Math.max(-FENCE, Math.min(FENCE, (bounds[places[at]] - values[places[at]]) / scale)),
      );
    this.scales = Float64Array.from(places, (place) => setting.scales[place]);
    [this.lower, this.upper] = [within(system.lower), within(system.upper)];
    this.prices = setting.pricesFor(outlook.player, places);
    [this.gradient, this.changes] = [new Float64Array(places.length), new Float64Array(places.length)];
    this.slopes = new Float64Array(edges.length).fill(1);
    this.children = Int32Array.from(edges, (edge) => this.numberOf(childOf[edge]));
    this.pulls = new Float64Array(places.length + nodes.length);
    this.rows = limits.map(({ node, multiplier }) => {
      const positions = [...outlook.gradientOf(node).keys()].map((place) => outlook.positionOf(place));
      const isEquation = system.lower[multiplier] === -Infinity;
      return { isEquation, positions, slopes: new Float64Array(positions.length), slack: values[node] };
    });
  }

  /** The move in the variables' own units. The array is reused. */
  changesAt(point: Float64Array): Float64Array {
    const { places, graph } = this.outlook;
    const { lower, upper } = graph.system;
    for (let at = 0; at < places.length; at++) {
      const [place, change] = [places[at], point[at] * this.scales[at]];
      const [down, up] = [lower[place] - graph.values[place], upper[place] - graph.values[place]];
      // Rounding must not take a variable past its bound, nor leave it a hair short.
      const overshot = change * (1 + 1e-14);
      this.changes[at] = overshot <= down ? down : overshot >= up ? up : change;
    }
    return this.changes;
  }

  /** The fall in profit, which is infinite where a formula is undefined. It leaves each row's slack at the point. */
  lossAt(point: Float64Array): number {
    const { outlook, prices, rows } = this;
    const changes = this.changesAt(point);
    this.work += outlook.edges.length + changes.length;
    let loss = outlook.tryMove(outlook.places, changes);
    for (let at = 0; at < changes.length; at++) loss += prices[at] * changes[at];
    for (let row = 0; row < rows.length; row++) {
      rows[row].slack = outlook.tried[outlook.limits[row].node];
      loss += 0 * rows[row].slack;
    }
    return Number.isFinite(loss) && !outlook.crossedPole() ? loss : Infinity;
  }

  /** Writes the gradient and the rows' slopes at the point of the last `lossAt`. */
  differentiate(): void {
    const { outlook, gradient, prices, scales, pulls } = this;
    outlook.slopesAtTried(this.slopes);
    this.pull(outlook.loss);
    for (let at = 0; at < gradient.length; at++) gradient[at] = finite(pulls[at] + prices[at]) * scales[at];
    for (const [row, { positions, slopes }] of this.rows.entries()) {
      this.pull(outlook.limits[row].node);
      for (let k = 0; k < slopes.length; k++) slopes[k] = finite(pulls[positions[k]]) * scales[positions[k]];
    }
    this.work += outlook.edges.length + (this.rows.length * pulls.length) / 20;
  }

  /** Leaves in `pulls` the slopes of one node. */
  private pull(root: number): void {
    const { pulls, slopes, children } = this;
    const { places, nodes, firstEdge } = this.outlook;
    pulls.fill(0);
    const top = this.numberOf(root) - places.length;
    if (nodes[top] === root) pulls[places.length + top] = 1;
    for (let k = nodes[top] === root ? top : -1; k >= 0; k--) {
      const weight = pulls[places.length + k];
      if (weight === 0) continue;
      for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++) pulls[children[at]] += weight * slopes[at];
    }
  }

  private numberOf(node: number): number {
    const { outlook } = this;
    return outlook.positionOf(node) + (node < outlook.graph.variables ? 0 : outlook.places.length);
  }
}

function finite(slope: number): number {
  return Number.isFinite(slope) ? slope : Math.sign(slope) * STEEP || 0;
}
