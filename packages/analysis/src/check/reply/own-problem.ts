import type { Outlook } from "@clsc/dsl/inspect";
import type { Setting } from "../maximum/setting.ts";

/** A constraint to first order: slack + slopes·step must be ≥ 0, or 0 for an equation. */
export interface Row {
  readonly isEquation: boolean;
  readonly positions: readonly number[];
  readonly slopes: Float64Array;
  slack: number;
  /** By how much the solver missed it. */
  readonly missed: number;
  readonly form: Form;
  /** The numbers of the places and nodes that it reads, from the last to the first. */
  readonly cone: readonly number[];
}

/** `offset` plus a multiple of each of some nodes that move. */
export interface Form {
  readonly offset: number;
  readonly terms: readonly { readonly node: number; readonly slope: number }[];
}

/** Beyond this many scales a move counts as one without bound. */
export const FENCE = 1e4;
/** What any pass costs beside its edges. */
const OVERHEAD = 10;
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
  /** One for each of the outlook's limits, and then the walls. */
  readonly rows: Row[];
  /** Of the loss, where `differentiate` was last called. */
  readonly gradient: Float64Array;
  /** In edges of the graph. */
  work = 0;
  private readonly bounds: Readonly<Record<"lower" | "upper", Float64Array>>;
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
    this.bounds = { lower: this.lower.slice(), upper: this.upper.slice() };
    this.prices = setting.pricesFor(outlook.player, places);
    [this.gradient, this.changes] = [new Float64Array(places.length), new Float64Array(places.length)];
    this.slopes = new Float64Array(edges.length).fill(1);
    this.children = Int32Array.from(edges, (edge) => this.numberOf(childOf[edge]));
    this.pulls = new Float64Array(places.length + nodes.length);
    this.rows = limits.map(({ node, multiplier }) => {
      const isEquation = system.lower[multiplier] === -Infinity;
      const missed = isEquation ? Math.abs(values[node]) : Math.max(0, -values[node]);
      return { ...this.wall({ offset: 0, terms: [{ node, slope: 1 }] }), isEquation, missed, slack: values[node] };
    });
  }

  /** A row that keeps a form at 0 or above. */
  wall(form: Form): Row {
    const { places, firstEdge } = this.outlook;
    const reached = new Set(form.terms.map(({ node }) => this.numberOf(node)));
    for (const number of reached) {
      const k = number - places.length;
      for (let at = firstEdge[k]; k >= 0 && at < firstEdge[k + 1]; at++) reached.add(this.children[at]);
    }
    const cone = [...reached].sort((a, b) => b - a);
    const positions = cone.filter((number) => number < places.length).reverse();
    this.work += cone.length;
    return {
      isEquation: false,
      positions,
      slopes: new Float64Array(positions.length),
      slack: 0,
      missed: 0,
      form,
      cone,
    };
  }

  /** Puts these walls in place of any others. One on a lone variable becomes its bound, which is met exactly. */
  confine(walls: readonly Row[]): void {
    const { outlook, rows, lower, upper, scales } = this;
    rows.length = outlook.limits.length;
    lower.set(this.bounds.lower);
    upper.set(this.bounds.upper);
    for (const wall of walls) {
      if (wall.cone.length > 1) rows.push(wall);
      else {
        const [[at], [{ node, slope }]] = [wall.positions, wall.form.terms];
        const bound = (-wall.form.offset / slope - outlook.graph.values[node]) / scales[at];
        if (slope > 0) lower[at] = Math.max(lower[at], bound);
        else upper[at] = Math.min(upper[at], bound);
      }
    }
  }

  /** At the point of the last `lossAt`. */
  valueOf({ offset, terms }: Form): number {
    return terms.reduce((total, { node, slope }) => total + slope * this.outlook.tried[node], offset);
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
    this.work += OVERHEAD + outlook.edges.length + changes.length;
    let loss = outlook.tryMove(outlook.places, changes);
    for (let at = 0; at < changes.length; at++) loss += prices[at] * changes[at];
    for (const row of rows) {
      row.slack = this.valueOf(row.form);
      loss += 0 * row.slack;
    }
    return Number.isFinite(loss) && !outlook.crossedPole() ? loss : Infinity;
  }

  /** The fall in the Lagrangian, with the constraints charged at their duals. */
  chargedLossAt(point: Float64Array): number {
    const { limits, graph, tried } = this.outlook;
    const loss = this.lossAt(point);
    const charge = limits.reduce(
      (sum, { node, multiplier }) => sum + graph.values[multiplier] * (tried[node] - graph.values[node]),
      0,
    );
    return loss < Infinity ? loss - charge : Infinity;
  }

  /** Writes the gradient and the rows' slopes at the point of the last `lossAt`. */
  differentiate(): void {
    const { outlook, gradient, prices, scales, pulls } = this;
    outlook.slopesAtTried(this.slopes);
    pulls.fill(0);
    const top = this.numberOf(outlook.loss);
    if (outlook.nodes[top - gradient.length] === outlook.loss) {
      pulls[top] = 1;
      for (let number = top; number >= gradient.length; number--) this.pull(number);
    }
    for (let at = 0; at < gradient.length; at++) gradient[at] = finite(pulls[at] + prices[at]) * scales[at];
    this.work += outlook.edges.length;
    for (const { positions, slopes, form, cone } of this.rows) {
      for (const number of cone) pulls[number] = 0;
      for (const { node, slope } of form.terms) pulls[this.numberOf(node)] += slope;
      for (const number of cone) if (number >= gradient.length) this.pull(number);
      for (let k = 0; k < slopes.length; k++) slopes[k] = finite(pulls[positions[k]]) * scales[positions[k]];
      this.work += cone.length / 4;
    }
    this.work += 4 * OVERHEAD;
  }

  /** Passes a node's weight in `pulls` on to its children. A branch that is switched off passes on nothing. */
  private pull(number: number): void {
    const { pulls, slopes, children } = this;
    const { places, firstEdge } = this.outlook;
    const [weight, k] = [pulls[number], number - places.length];
    if (weight === 0) return;
    for (let at = firstEdge[k]; at < firstEdge[k + 1]; at++)
      if (slopes[at] !== 0) pulls[children[at]] += weight * slopes[at];
  }

  private numberOf(node: number): number {
    const { outlook } = this;
    return outlook.positionOf(node) + (node < outlook.graph.variables ? 0 : outlook.places.length);
  }
}

function finite(slope: number): number {
  return Number.isFinite(slope) ? slope : Math.sign(slope) * STEEP || 0;
}
