import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { fitScalesAt } from "../scaling/local.ts";
import { copyScales, type Scales, settleScales, useScales } from "../scaling/settle.ts";
import { STARTS } from "../settings.ts";
import { Placement } from "./placement.ts";

/** Where an attempt begins, and in which scales. */
export type Start =
  /** At the user's values, in scales fitted to the model from there. */
  | "given"
  /** The same, but a variable without a value rests on its bound if its condition presses it there. */
  | "completed"
  /** At the user's values, in the scales of the last solve if it succeeded. */
  | "warm"
  /** At the user's values, in scales that owe nothing to any start. */
  | "afresh"
  /** At the user's values or at 1, in the model's own units, in case the fitted scales are what misleads. */
  | "unscaled"
  /** At the point of the bounds that is nearest to 0, in the model's own units. */
  | "origin"
  /** As the paper does: unscaled, and even outside the bounds. */
  | "verbatim"
  /** Where the last attempt ended, in scales fitted to that point. */
  | "here"
  /** In turn at another power of ten, and at a random point. */
  | "elsewhere";

/** Puts the point where an attempt begins, and fits the scales. */
export class Starts {
  readonly #space: Workspace;
  readonly #point: Point;
  readonly #placement: Placement;
  readonly #given: Float64Array | undefined;
  /** Whether the workspace has the scales of a solve that succeeded. */
  readonly #hasProvenScales: boolean;
  /** Whether the first search found a point at which F is defined, once it has been made. */
  #isDefined: boolean | undefined;
  #neutral: Scales | undefined;
  #restarts = 0;

  constructor(space: Workspace, point: Point, given: Float64Array | undefined, hasProvenScales: boolean) {
    this.#space = space;
    this.#point = point;
    this.#placement = new Placement(space, point);
    this.#given = given;
    this.#hasProvenScales = hasProvenScales;
  }

  get hasValues(): boolean {
    return this.#given?.some((value) => !Number.isNaN(value)) ?? false;
  }

  /** The point to show if F was undefined wherever the first search looked. */
  get nowhereDefined(): Float64Array | undefined {
    return this.#isDefined === false ? this.#placement.undefinedAt : undefined;
  }

  /** Fits the scales from the given values, once. False if F is nowhere defined. */
  fit(): boolean {
    this.#isDefined ??= this.#findScales(this.#given);
    return this.#isDefined;
  }

  /** False if F is undefined wherever it looked. */
  go(start: Start): boolean {
    const [place, given] = [this.#placement, this.#given];
    switch (start) {
      case "given":
        return this.fit() && place.near(given);
      case "completed":
        return this.fit() && place.completed(given);
      case "warm":
        return (this.#hasProvenScales || this.fit()) && place.near(given);
      case "afresh":
        return this.#recallScales() && place.near(given);
      case "unscaled":
        this.#useUnit(1);
        return place.near(given, STARTS.margin);
      case "origin":
        this.#useUnit(1);
        return place.atDepth(0) || place.atDepth(STARTS.otherDepths[0]);
      case "verbatim":
        this.#useUnit(1);
        this.#space.typical.fill(1);
        this.#isDefined = place.verbatim(given);
        return this.#isDefined;
      case "here":
        return this.#refit();
      case "elsewhere":
        return this.#elsewhere(this.#restarts++);
    }
  }

  #useUnit(unit: number): void {
    this.#space.scale.fill(unit);
    this.#space.weight.fill(1);
  }

  /** Fits the scales, beginning at the given values or else `guess` from the bounds. False if F is nowhere defined. */
  #findScales(given: Float64Array | undefined, guess = 1): boolean {
    this.#useUnit(guess);
    if (!this.#placement.near(given, STARTS.margin)) return false;
    this.#space.vectors.scope(() => settleScales(this.#space, this.#point));
    return true;
  }

  #recallScales(): boolean {
    const space = this.#space;
    if (this.#neutral) useScales(space, this.#neutral);
    else if (this.#findScales(undefined)) this.#neutral = copyScales(space);
    return this.#neutral !== undefined;
  }

  #refit(): boolean {
    const { x, f } = this.#point;
    const { conditions, vectors } = this.#space;
    if (!conditions.evaluate(x, f)) return false;
    conditions.sharpen();
    vectors.scope(() => fitScalesAt(this.#space, x, f));
    return true;
  }

  #elsewhere(count: number): boolean {
    const place = this.#placement;
    this.#space.conditions.sharpen();
    if (count % 2 === 1) return this.#recallScales() && place.scattered(1 + (count % STARTS.decades)) && this.#refit();
    return this.#findScales(undefined, STARTS.units[(count / 2) % STARTS.units.length]) && place.near(undefined);
  }
}
