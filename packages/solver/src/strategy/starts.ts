import { clamp, inside } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import { uniformNumbers } from "../point/random.ts";
import type { Workspace } from "../point/workspace.ts";
import { fitScalesAt } from "../scaling/local.ts";
import { copyScales, type Scales, settleScales, useScales } from "../scaling/settle.ts";
import { GOOD_START, LARGE } from "../settings.ts";

/** A variable starts one scale from its bound. These other depths are tried in turn where F is undefined. */
const OTHER_DEPTHS = [1e-2, 0.3, 1e-4, 10, 1e2, 1e-8, 1e4, 1e8, 1e-12, 1e12, 1e16];
const NEAR = 1e-2;
const SCATTERED_TRIES = 40;
const DECADES = [-6, 6, 0, -12, 12, -3, 3, -9, 9, -18, 18];

/**
 * Where an attempt begins, and in which scales:
 * - given: at the user's values, in scales fitted to the model from there;
 * - completed: the same, but a variable without a value rests on its bound if its condition presses it there;
 * - warm: as given, but in the scales of the last solve if it succeeded;
 * - afresh: the same, in scales that owe nothing to any start;
 * - unscaled: the same or at 1, in the model's own units, in case the fitted scales are what misleads;
 * - verbatim: as the paper does, unscaled and even outside the bounds;
 * - here: where the last attempt ended, in scales fitted to that point;
 * - near bounds: as a modeller would, which suits conditions that fade further out;
 * - elsewhere: in turn at another power of ten, and at a scattered point.
 */
export type Start =
  "given" | "completed" | "warm" | "afresh" | "unscaled" | "verbatim" | "here" | "near bounds" | "elsewhere";

/** Puts the point where an attempt begins, and fits the scales. */
export class Starts {
  /** The first start at which F was undefined. */
  undefinedAt: Float64Array | undefined;
  readonly #space: Workspace;
  readonly #point: Point;
  readonly #given: Float64Array | undefined;
  /** Whether the workspace has the scales of a solve that succeeded. */
  readonly #hasProvenScales: boolean;
  #fitted: boolean | undefined;
  #neutral: Scales | undefined;
  #restarts = 0;
  #numbers: (() => number) | undefined;

  constructor(space: Workspace, point: Point, given: Float64Array | undefined, hasProvenScales: boolean) {
    this.#space = space;
    this.#point = point;
    this.#given = given;
    this.#hasProvenScales = hasProvenScales;
  }

  get hasValues(): boolean {
    return this.#given?.some((value) => !Number.isNaN(value)) ?? false;
  }

  get isNowhereDefined(): boolean {
    return this.#fitted === false;
  }

  /** False if F is undefined wherever it looked. */
  go(start: Start): boolean {
    return this.#space.vectors.scope(() => this.#go(start));
  }

  /** Fits the scales from the given values, once. False if F is nowhere defined. */
  fit(): boolean {
    this.#fitted ??= this.#findScales(this.#given);
    return this.#fitted;
  }

  #go(start: Start): boolean {
    const given = this.#given;
    switch (start) {
      case "given":
        return this.fit() && this.#place(given);
      case "completed":
        return this.fit() && this.#place(given) && this.#complete();
      case "warm":
        return (this.#hasProvenScales || this.#findScales(given)) && this.#place(given);
      case "afresh":
        return this.#recallScales() && this.#place(given);
      case "unscaled":
        this.#useUnit(1);
        return this.#place(given, 1e-4);
      case "verbatim":
        return this.#verbatim();
      case "here":
        return this.#refit();
      case "near bounds":
        this.#useUnit(1);
        return this.#tryDepth(undefined, 0, 0) || this.#tryDepth(undefined, NEAR, 0);
      case "elsewhere":
        return this.#elsewhere(this.#restarts++);
    }
  }

  /** A multiplier has no start, and must not make a slack constraint bind. */
  #complete(): boolean {
    const { lower, upper, scale, weight, conditions } = this.#space;
    const { x, f } = this.#point;
    for (let i = 0; i < x.length; i++) {
      const bound = f[i] > 0 ? lower[i] : upper[i];
      const isPressed = weight[i] * Math.abs(f[i]) > GOOD_START.error * scale[i] && Number.isFinite(bound);
      if (isPressed && Number.isNaN(this.#given?.[i])) x[i] = bound;
    }
    return conditions.evaluate(x, f) || this.#place(this.#given);
  }

  #useUnit(unit: number): void {
    this.#space.scale.fill(unit);
    this.#space.weight.fill(1);
  }

  /** Fits the scales, beginning at the given values or else `guess` from the bounds. False if F is nowhere defined. */
  #findScales(given: Float64Array | undefined, { guess = 1, thorough = false } = {}): boolean {
    this.#useUnit(guess);
    if (!this.#place(given, 1e-4)) return false;
    this.#space.vectors.scope(() => settleScales(this.#space, this.#point, thorough));
    return true;
  }

  /** A small problem can afford to find these with more care. */
  #recallScales(): boolean {
    const space = this.#space;
    if (this.#neutral) useScales(space, this.#neutral);
    else if (this.#findScales(undefined, { thorough: space.variables < LARGE })) this.#neutral = copyScales(space);
    return this.#neutral !== undefined;
  }

  #refit(): boolean {
    const { x, f } = this.#point;
    const { conditions } = this.#space;
    if (!conditions.evaluate(x, f)) return false;
    conditions.sharpen();
    fitScalesAt(this.#space, x, f);
    return true;
  }

  #elsewhere(round: number): boolean {
    this.#space.conditions.sharpen();
    if (round % 2 === 1) return this.#recallScales() && this.#scatter(1 + (round % 3)) && this.#refit();
    const guess = 10 ** DECADES[(round / 2) % DECADES.length];
    return this.#findScales(undefined, { guess, thorough: round % 4 === 2 }) && this.#place(undefined);
  }

  #verbatim(): boolean {
    const { lower, upper, typical, conditions } = this.#space;
    const { x, f } = this.#point;
    this.#useUnit(1);
    typical.fill(1);
    for (let i = 0; i < x.length; i++) {
      const given = this.#given?.[i] ?? Number.NaN;
      x[i] = Number.isNaN(given) || lower[i] === upper[i] ? clamp(1, lower[i], upper[i]) : given;
    }
    if (conditions.evaluate(x, f)) return true;
    this.undefinedAt = x.slice();
    this.#fitted = false;
    return false;
  }

  /** Goes to the given values, kept `margin` scales inside the bounds, or else to any point where F is defined. */
  #place(given: Float64Array | undefined, margin = 0): boolean {
    if (this.#tryDepth(given, 1, margin)) return true;
    this.undefinedAt ??= this.#point.x.slice();
    if (given && OTHER_DEPTHS.some((depth) => this.#tryDepth(given, depth, depth))) return true;
    if (OTHER_DEPTHS.some((depth) => this.#tryDepth(undefined, depth, 0))) return true;
    const tries = Math.min(SCATTERED_TRIES * 10, Math.max(SCATTERED_TRIES, 1e6 / this.#point.x.length));
    for (let k = 0; k < tries; k++) if (this.#scatter(1 + (k % 4))) return true;
    return false;
  }

  /** Goes to the next of a fixed sequence of points, up to `decades` powers of ten from the scales. */
  #scatter(decades: number): boolean {
    const { lower, upper, scale } = this.#space;
    const common = decades * (2 * this.#random() - 1);
    for (let i = 0; i < this.#point.x.length; i++) {
      const distance = scale[i] * 10 ** (common + Math.min(decades, 1.5) * (this.#random() - 0.5));
      const width = upper[i] - lower[i];
      if (width < 100 * scale[i]) this.#point.x[i] = lower[i] + width * this.#random();
      else if (lower[i] >= 0 || upper[i] <= 0) this.#point.x[i] = inside(lower[i], upper[i], distance);
      else this.#point.x[i] = clamp(this.#random() < 0.5 ? distance : -distance, lower[i], upper[i]);
    }
    return this.#space.conditions.evaluate(this.#point.x, this.#point.f);
  }

  #tryDepth(given: Float64Array | undefined, depth: number, margin: number): boolean {
    const { lower, upper, scale } = this.#space;
    const { x } = this.#point;
    for (let i = 0; i < x.length; i++) {
      if (given === undefined || Number.isNaN(given[i])) x[i] = inside(lower[i], upper[i], depth * scale[i]);
      else {
        const room = Math.min(margin * scale[i], (upper[i] - lower[i]) / 2);
        x[i] = clamp(given[i], lower[i] + room, upper[i] - room);
      }
    }
    return this.#space.conditions.evaluate(x, this.#point.f);
  }

  #random(): number {
    this.#numbers ??= uniformNumbers(1);
    return this.#numbers();
  }
}
