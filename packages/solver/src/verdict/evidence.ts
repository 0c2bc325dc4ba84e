/** What the judge knows of a point at which every violation is small. */
export interface Evidence {
  readonly x: Float64Array;
  readonly violation: Float64Array;
  /** The share of a condition that a violation may be. */
  readonly relative: number;
  /** The size of each condition's terms, and of the part of them that moves with x. */
  readonly terms: Float64Array;
  readonly reach: Float64Array;
  /** A share of a condition that the accuracy reached cannot tell from nothing. */
  readonly faint: number;
}

/** Among this many variables some are always merely small, and a needless test costs an iteration's work. */
export const MANY = 10_000;
