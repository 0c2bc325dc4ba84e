import type { Bend, Outlook } from "@clsc/dsl/inspect";
import { dot } from "../../local/dot.ts";
import { randomNumbers } from "../../local/random.ts";
import { addTo } from "./face.ts";

/** A curvature within this share of its terms is rounding. */
export const FLAT = 1e-10;
const MOST_STEPS = 500;
const MOST_LISTED = 2e7;

/**
 * A player's Hessian as outer products of sparse gradients, over the outlook's places. It is never multiplied out, so
 * it serves at any size. It knows nothing of constraints: if it is convex they cannot matter, and if not they may.
 */
export class SparseHessian {
  /** In the units of the search's allowance. */
  work = 0;
  private readonly most: number;
  /** Term t has the entries from starts[2t] for its first gradient, and from starts[2t + 1] for its second. */
  private readonly starts = [0];
  private readonly positions: number[] = [];
  private readonly slopes: number[] = [];

  constructor(
    private readonly outlook: Outlook,
    private readonly bends: readonly Bend[],
    most: number,
  ) {
    this.most = Math.min(MOST_LISTED, most);
    for (const { a, b } of bends) {
      for (const node of [a, b]) {
        this.list(node, 1);
        this.starts.push(this.slopes.length);
      }
    }
  }

  /** "convex", or a direction that curves down, in units of `scales`. */
  shape(scales: Float64Array): Float64Array | "convex" | "unknown" {
    if (this.work > this.most) return "unknown";
    return this.isDominant() ? "convex" : this.search(scales);
  }

  /** Gershgorin's test, which suits the long chains and grids on which conjugate gradients are slow. */
  private isDominant(): boolean {
    const { starts, positions, slopes } = this;
    const [margins, sizes, own] = [0, 1, 2].map(() => new Float64Array(this.outlook.places.length));
    for (const [term, { a, b, weight }] of this.bends.entries()) {
      // A square that is spread over many variables can only help, though the test would count it against them.
      if (a === b && weight > 0 && starts[2 * term + 1] - starts[2 * term] > 2) continue;
      for (let side = 0; side < (a === b ? 1 : 2); side++) {
        const [mine, other] = [2 * term + side, 2 * term + 1 - side];
        let length = 0;
        for (let p = starts[other]; p < starts[other + 1]; p++) own[positions[p]] += slopes[p];
        for (let p = starts[other]; p < starts[other + 1]; p++) length += Math.abs(slopes[p]);
        for (let p = starts[mine]; p < starts[mine + 1]; p++) {
          const [factor, diagonal] = [weight * slopes[p], own[positions[p]]];
          margins[positions[p]] += factor * diagonal - Math.abs(factor) * (length - Math.abs(diagonal));
          sizes[positions[p]] += Math.abs(factor) * length;
        }
        for (let p = starts[other]; p < starts[other + 1]; p++) own[positions[p]] = 0;
      }
    }
    return margins.every((margin, at) => margin >= -FLAT * sizes[at]);
  }

  /**
   * Conjugate gradients on a random right side cannot converge past a negative eigenvalue without meeting a direction
   * that curves down. Vectors are in units of `scales`.
   */
  private search(scales: Float64Array): Float64Array | "convex" | "unknown" {
    const random = randomNumbers(1);
    const units = this.times(scales, Math.abs).map((size, at) => (size > 0 ? Math.sqrt(scales[at] / size) : 0));
    const apply = (vector: Float64Array): Float64Array =>
      this.times(
        vector.map((entry, at) => entry * units[at]),
        Number,
      ).map((entry, at) => entry * units[at]);
    const residual = apply(units.map(() => 2 * random() - 1));
    let [direction, square] = [residual.slice(), dot(residual, residual)];
    for (let step = 0; step < MOST_STEPS && this.work <= this.most; step++) {
      if (square <= FLAT ** 2) return "convex";
      const image = apply(direction);
      const curvature = dot(direction, image);
      if (curvature < -FLAT * dot(direction, direction))
        return direction.map((entry, at) => (entry * units[at]) / scales[at]);
      if (!(curvature > 0)) break;
      addTo(residual, -square / curvature, image);
      const kept = dot(residual, residual) / square;
      direction = direction.map((entry, at) => residual[at] + kept * entry);
      square *= kept;
    }
    return "unknown";
  }

  /** The product with a vector, with `each` applied to every weight and slope. */
  private times(vector: Float64Array, each: (value: number) => number): Float64Array {
    const { starts, positions, slopes, bends } = this;
    const product = new Float64Array(vector.length);
    for (let term = 0; term < bends.length; term++) {
      const { a, b, weight } = bends[term];
      for (let side = 0; side < (a === b ? 1 : 2); side++) {
        const [mine, other] = [2 * term + side, 2 * term + 1 - side];
        let along = 0;
        for (let p = starts[other]; p < starts[other + 1]; p++) along += each(slopes[p]) * vector[positions[p]];
        for (let p = starts[mine]; p < starts[mine + 1]; p++)
          product[positions[p]] += each(weight) * along * each(slopes[p]);
      }
    }
    this.work += slopes.length / 2;
    return product;
  }

  /** A variable that is reached by two paths is listed twice. */
  private list(node: number, slope: number): void {
    const { outlook } = this;
    const { graph, edges } = outlook;
    if (++this.work > this.most) return;
    if (node < graph.variables) {
      this.positions.push(outlook.positionOf(node));
      this.slopes.push(slope);
      return;
    }
    const [first, end] = outlook.rangeOf(node);
    for (let at = first; at < end; at++) this.list(graph.childOf[edges[at]], slope * graph.slopes[edges[at]]);
  }
}
