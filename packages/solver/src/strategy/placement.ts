import { clamp, inside } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import { uniformNumbers } from "../point/random.ts";
import type { Workspace } from "../point/workspace.ts";
import { GOOD_START, STARTS } from "../settings.ts";

/** Ways to place the point, in the workspace's scales. Each evaluates F there, and says whether it is defined. */
export class Placement {
  /** The first place at which F was undefined. */
  undefinedAt: Float64Array | undefined;
  readonly #space: Workspace;
  readonly #point: Point;
  /** A narrow domain is not hit twice. */
  #foundByChance: Float64Array | undefined;
  #random: (() => number) | undefined;

  constructor(space: Workspace, point: Point) {
    this.#space = space;
    this.#point = point;
  }

  /** At the given values, kept `margin` scales inside the bounds, or else at any point where F is defined. */
  near(given: Float64Array | undefined, margin = 0): boolean {
    const { otherDepths, scatters, scatterWork, decades } = STARTS;
    if (this.atDepth(1, given, margin)) return true;
    if (given && otherDepths.some((depth) => this.atDepth(depth, given, depth))) return true;
    if (otherDepths.some((depth) => this.atDepth(depth))) return true;
    const tries = clamp(scatterWork / this.#space.variables, scatters.fewest, scatters.most);
    for (let k = 0; k < tries; k++) {
      if (!this.scattered(1 + (k % decades))) continue;
      this.#foundByChance ??= this.#point.x.slice();
      return true;
    }
    return this.#foundByChance !== undefined && this.atDepth(1, this.#foundByChance);
  }

  /** `depth` scales from its bound, for each variable that has no given value. */
  atDepth(depth: number, given?: Float64Array, margin = 0): boolean {
    const { lower, upper, scale } = this.#space;
    const { x } = this.#point;
    for (let i = 0; i < x.length; i++) {
      if (given === undefined || Number.isNaN(given[i])) x[i] = inside(lower[i], upper[i], depth * scale[i]);
      else {
        const room = Math.min(margin * scale[i], (upper[i] - lower[i]) / 2);
        x[i] = clamp(given[i], lower[i] + room, upper[i] - room);
      }
    }
    return this.#evaluate();
  }

  /** As `near`, but a multiplier, which has no given value, must not make a slack constraint bind. */
  completed(given: Float64Array | undefined): boolean {
    const { lower, upper, scale, weight } = this.#space;
    const { x, f } = this.#point;
    if (!this.near(given)) return false;
    for (let i = 0; i < x.length; i++) {
      const bound = f[i] > 0 ? lower[i] : upper[i];
      const isPressed = weight[i] * Math.abs(f[i]) > GOOD_START.error * scale[i] && Number.isFinite(bound);
      if (isPressed && Number.isNaN(given?.[i])) x[i] = bound;
    }
    return this.#evaluate() || this.near(given);
  }

  /** At the given values even outside the bounds, or else at 1. */
  verbatim(given: Float64Array | undefined): boolean {
    const { lower, upper } = this.#space;
    const { x } = this.#point;
    for (let i = 0; i < x.length; i++) {
      const value = given?.[i] ?? Number.NaN;
      x[i] = Number.isNaN(value) || lower[i] === upper[i] ? clamp(1, lower[i], upper[i]) : value;
    }
    return this.#evaluate();
  }

  /** At the next of a fixed sequence of random points, up to `decades` powers of ten from the scales. */
  scattered(decades: number): boolean {
    const { lower, upper, scale } = this.#space;
    const { x } = this.#point;
    this.#random ??= uniformNumbers(1);
    const random = this.#random;
    const common = decades * (2 * random() - 1);
    for (let i = 0; i < x.length; i++) {
      const distance = scale[i] * 10 ** (common + Math.min(decades, STARTS.spread) * (random() - 0.5));
      const width = upper[i] - lower[i];
      if (width < STARTS.narrow * scale[i]) x[i] = lower[i] + width * random();
      else if (lower[i] >= 0 || upper[i] <= 0) x[i] = inside(lower[i], upper[i], distance);
      else x[i] = clamp(random() < 0.5 ? distance : -distance, lower[i], upper[i]);
    }
    return this.#evaluate();
  }

  #evaluate(): boolean {
    const { x, f } = this.#point;
    const isDefined = this.#space.conditions.evaluate(x, f);
    if (!isDefined) this.undefinedAt ??= x.slice();
    return isDefined;
  }
}
