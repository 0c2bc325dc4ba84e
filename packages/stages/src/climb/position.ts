import type { Limit, Mover } from "../game/mover.ts";
import type { Piece } from "../piece/piece.ts";
import { gathered, type Point } from "../piece/point.ts";

/** As shares of the terms of a payoff: a difference that rounding may make, and one that counts as a gain. */
export const NOISE = 1e-13;
export const LEAST_GAIN = 1e-10;
/** A constraint is met if it misses by less than this share of its terms, and this much besides. */
const MET = { share: 1e-10, least: 1e-11 };

/** A mover's decisions, with the later levels' answer and what that is worth to it. */
export class Position {
  readonly x: Float64Array;
  /** Those of the mover's formulas. */
  readonly values: Float64Array;
  readonly sizes: Float64Array;
  /** −∞ where it is undefined. */
  readonly payoff: number;
  readonly unmet: readonly Limit[];
  /** By how much the unmet constraints miss, each as a share of its terms. */
  readonly violation: number;

  constructor(
    mover: Mover,
    readonly piece: Piece,
  ) {
    this.x = gathered(piece.point.z, mover.decisions);
    ({ values: this.values, sizes: this.sizes } = mover.evaluate(piece.point.z));
    this.payoff = Number.isFinite(this.values[0]) ? this.values[0] : -Infinity;
    const unmet: Limit[] = [];
    let violation = 0;
    for (const [at, limit] of mover.limits.entries()) {
      const [slack, size] = [this.values[1 + at], this.sizes[1 + at]];
      const miss = limit.isEquation ? Math.abs(slack) : -slack;
      if (miss <= MET.share * size + MET.least) continue;
      unmet.push(limit);
      violation += miss / size || 1;
    }
    [this.unmet, this.violation] = [unmet, violation];
  }

  get point(): Point {
    return this.piece.point;
  }

  /** The size of the payoff's terms. */
  get size(): number {
    return this.payoff > -Infinity ? this.sizes[0] : 0;
  }

  get isAllowed(): boolean {
    return this.unmet.length === 0 && this.payoff > -Infinity;
  }

  /** Whether it is better than the other by more than this share. Any allowed position beats one that is not. */
  beats(other: Position | undefined, share: number = LEAST_GAIN): boolean {
    if (other === undefined) return true;
    if (!this.isAllowed || !other.isAllowed)
      return this.isAllowed || (!other.isAllowed && this.violation < other.violation - share);
    return this.payoff - other.payoff > share * Math.max(this.size, other.size);
  }
}
