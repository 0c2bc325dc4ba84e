/** When the kernel takes a pivot. Thresholds are shares of the largest entry in the pivot's row. */
export type PivotingRule = {
  /** A row with no pivot above this waits for a later front. */
  readonly threshold: number;
  /** The diagonal is taken if it is above this, since the order was planned for it. */
  readonly diagonalThreshold: number;
  /** A front accepts as many delayed pivots as it has unknowns, and this many more; or none, if this is negative. */
  readonly spareDelays: number;
};

/** Keeps to the planned order unless a pivot is tiny, and leaves the rest to refinement. */
export const QUICK: PivotingRule = { threshold: 1e-7, diagonalThreshold: 1e-3, spareDelays: 16 };

/** In a bordered form every delayed pivot lengthens thousands of solves, so it is worth a bolder first try. */
export const BOLD: PivotingRule = { ...QUICK, threshold: 1e-11 };

/** For iteration, which eliminates every leaf and factors no front. */
export const LEAVES_ONLY: PivotingRule = { ...QUICK, spareDelays: -1 };

/** Stable threshold pivoting. The delays are limited so that, at worst, they cost about one dense LU of order 3,000. */
export function carefulRule(frontCount: number): PivotingRule {
  return { threshold: 0.01, diagonalThreshold: 0.1, spareDelays: Math.ceil(3000 / Math.cbrt(frontCount + 1)) };
}
