import { clamp, inside } from "../box.ts";
import type { Run } from "../run.ts";
import { fitScalesAt } from "../scaling/local.ts";
import { copyScales, LARGE, type Scales, settleScales, useScales } from "../scaling/settle.ts";
import type { Workspace } from "../workspace.ts";

/** A variable starts one scale from its bound. These other depths are tried in turn where F is undefined. */
const OTHER_DEPTHS = [1e-2, 0.3, 1e-4, 10, 1e2, 1e-8, 1e4, 1e8, 1e-12, 1e12, 1e16];
const NEAR = 1e-2;
const SCATTERED_TRIES = 40;
const DECADES = [-6, 6, 0, -12, 12, -3, 3, -9, 9, -18, 18];

/** Chooses points to start from. Each lands in the workspace's x, with F beside it. */
export class Starts {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly #run: Run;
  readonly #space: Workspace;
  #neutral: Scales | undefined;
  #seed = 1;

  constructor(run: Run) {
    this.#run = run;
    this.#space = run.space;
    this.x = run.space.vector("x");
    this.f = run.space.vector("f");
  }

  /** Fits the scales, beginning at the given values or else `guess` from the bounds. False if F is nowhere defined. */
  findScales(given: Float64Array | undefined, { guess = 1, thorough = false } = {}): boolean {
    const space = this.#space;
    space.scale.fill(guess);
    space.weight.fill(1);
    if (!this.place(given, 1e-4)) return false;
    settleScales(space, this, thorough);
    return true;
  }

  /** Returns to the scales that owe nothing to any start. A small problem can afford to find them with more care. */
  recallScales(): boolean {
    if (this.#neutral) useScales(this.#space, this.#neutral);
    else if (this.findScales(undefined, { thorough: this.x.length < LARGE })) this.#neutral = copyScales(this.#space);
    return this.#neutral !== undefined;
  }

  /** Stays where the last attempt ended, with exact Jacobians and scales fitted to that point. */
  refit(): boolean {
    if (!this.#space.evaluate(this.x, this.f)) return false;
    this.#run.sharpen();
    fitScalesAt(this.#space, this.x, this.f);
    return true;
  }

  /** Starts close to the bounds, as a modeller would. It suits conditions that fade further out. */
  nearBounds(): boolean {
    return this.recallScales() && this.#tryDepth(undefined, NEAR, 0) && this.refit();
  }

  /** Starts at 1 or at the given values, in case the fitted scales are what misleads. */
  unscaled(given: Float64Array | undefined): boolean {
    this.#space.scale.fill(1);
    this.#space.weight.fill(1);
    return this.place(given, 1e-4);
  }

  /** Even rounds look for the model's units at another power of ten, and odd rounds scatter the variables. */
  restart(round: number): boolean {
    if (round % 2 === 1) return this.recallScales() && this.#scatter(1 + (round % 3)) && this.refit();
    const guess = 10 ** DECADES[(round / 2) % DECADES.length];
    return this.findScales(undefined, { guess, thorough: round % 4 === 2 }) && this.place(undefined);
  }

  /** Goes to the given values, kept `margin` scales inside the bounds, or else to any point where F is defined. */
  place(given: Float64Array | undefined, margin = 0): boolean {
    if (this.#tryDepth(given, 1, margin)) return true;
    this.#run.visitUndefined(this.x);
    if (given && OTHER_DEPTHS.some((depth) => this.#tryDepth(given, depth, depth))) return true;
    if (OTHER_DEPTHS.some((depth) => this.#tryDepth(undefined, depth, 0))) return true;
    const tries = Math.min(SCATTERED_TRIES * 10, Math.max(SCATTERED_TRIES, 1e6 / this.x.length));
    for (let k = 0; k < tries; k++) if (this.#scatter(1 + (k % 4))) return true;
    return false;
  }

  /** Goes to the next of a fixed sequence of points, up to `decades` powers of ten from the scales. */
  #scatter(decades: number): boolean {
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

  /** The minimal standard generator of Park and Miller. */
  #random(): number {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return this.#seed / 2147483647;
  }
}
