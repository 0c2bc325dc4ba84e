import { clamp } from "../box.ts";
import type { Run } from "../run.ts";
import { fitScales } from "../scaling.ts";
import type { Workspace } from "../workspace.ts";

/** How far from its bound a variable starts, as a share of its scale. */
const DEPTH = 0.1;
/** Depths to try in turn where F is undefined. */
const OTHER_DEPTHS = [1e-2, 1, 1e-4, 10, 1e2, 1e-8, 1e4, 1e8];
const SCATTERED_TRIES = 40;

/** The paper's methods start at 1, or wherever they are told to, even outside the bounds. They do not scale. */
export function startAsGiven({ space, settings }: Run, x: Float64Array): void {
  const { lower, upper } = space;
  space.scale.fill(1);
  space.weight.fill(1);
  space.scalesProven = false;
  for (let i = 0; i < x.length; i++) {
    const given = settings.start?.[i] ?? Number.NaN;
    x[i] = Number.isNaN(given) || lower[i] === upper[i] ? clamp(1, lower[i], upper[i]) : given;
  }
}

/** Chooses points to start from. Each lands in the workspace's x, with F beside it. */
export class Starts {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly #run: Run;
  readonly #space: Workspace;
  #seed = 1;

  constructor(run: Run) {
    this.#run = run;
    this.#space = run.space;
    this.x = run.space.vector("x");
    this.f = run.space.vector("f");
  }

  /** Fits the scales, again and again while the point of the fit turns out to be far from typical. */
  findScales(given: Float64Array | undefined): boolean {
    const { scale, weight } = this.#space;
    scale.fill(1 / DEPTH);
    weight.fill(1);
    if (!this.place(given, 1e-3)) return false;
    for (let round = 0; round < 5; round++) {
      fitScales(this.#space, this.x, this.f, false);
      if (this.#isTypical() || !this.#tryDepth(undefined, DEPTH, 0)) break;
    }
    return true;
  }

  /** Goes to the given values, kept `margin` scales inside the bounds, or else to any point where F is defined. */
  place(given: Float64Array | undefined, margin = 0): boolean {
    if (this.#tryDepth(given, DEPTH, margin)) return true;
    this.#run.visitUndefined(this.x);
    if (given && OTHER_DEPTHS.some((depth) => this.#tryDepth(given, depth, depth))) return true;
    if (OTHER_DEPTHS.some((depth) => this.#tryDepth(undefined, depth, 0))) return true;
    const tries = Math.min(SCATTERED_TRIES * 10, Math.max(SCATTERED_TRIES, 1e6 / this.x.length));
    for (let k = 0; k < tries; k++) if (this.scatter(1 + (k % 4))) return true;
    return false;
  }

  /** Goes to the next of a fixed sequence of points, up to `decades` powers of ten from the scales. */
  scatter(decades: number): boolean {
    const { lower, upper, scale } = this.#space;
    const common = decades * (2 * this.#random() - 1);
    for (let i = 0; i < this.x.length; i++) {
      const distance = scale[i] * 10 ** (common + Math.min(decades, 1.5) * (this.#random() - 0.5));
      const width = upper[i] - lower[i];
      if (width < 100 * scale[i]) this.x[i] = lower[i] + width * this.#random();
      else if (lower[i] >= 0 || upper[i] <= 0) this.x[i] = inside(lower[i], upper[i], distance);
      else this.x[i] = clamp(this.#random() < 0.5 ? distance : -distance, lower[i], upper[i]);
    }
    return this.#space.evaluate(this.x, this.f);
  }

  #tryDepth(given: Float64Array | undefined, depth: number, margin: number): boolean {
    const { lower, upper, scale } = this.#space;
    const { x } = this;
    for (let i = 0; i < x.length; i++) {
      if (given === undefined || Number.isNaN(given[i])) x[i] = inside(lower[i], upper[i], depth * scale[i]);
      else {
        const room = Math.min(margin * scale[i], (upper[i] - lower[i]) / 2);
        x[i] = clamp(given[i], lower[i] + room, upper[i] - room);
      }
    }
    return this.#space.evaluate(x, this.f);
  }

  #isTypical(): boolean {
    const { scale, lower, upper } = this.#space;
    let far = 0;
    for (let i = 0; i < scale.length; i++) {
      const ratio = Math.abs(this.x[i]) / scale[i];
      if (lower[i] < upper[i] && (ratio > 1e2 || ratio < 1e-4)) far++;
    }
    return far <= 0.05 * scale.length;
  }

  /** The minimal standard generator of Park and Miller. */
  #random(): number {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return this.#seed / 2147483647;
  }
}

/** The point at a distance from 0, or from the bound nearest to 0, but never more than halfway to the other bound. */
function inside(lower: number, upper: number, distance: number): number {
  if (upper <= 0) return upper - Math.min(distance, (upper - lower) / 2);
  const home = Math.max(lower, 0);
  return home + Math.min(distance, (upper - home) / 2);
}
