/** A square matrix's non-zero places, row by row. A row lists each column once, in any order. */
export interface SparsePattern {
  /** Row r owns entries rowStart[r] up to rowStart[r + 1]. */
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
}

/**
 * Find lower ≤ x ≤ upper with F(x) ≥ 0 at a lower bound, ≤ 0 at an upper bound, and = 0 between.
 * Equal bounds fix a variable, and its F is then ignored even where it is undefined.
 *
 * The pattern may have more rows than there are variables. Each further row and column belongs to an auxiliary
 * z = g(x, other z), with no cycles, and its row holds the partials of z − g. `evaluate` computes them itself, so
 * they are never iterated on: they only keep F' sparse where many conditions share one sum.
 */
export interface Problem {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly pattern: SparsePattern;
  /** True if F is affine under any data. Then no condition can fade, and the verdict has less to test. */
  readonly isLinear?: boolean;
  /** Writes F(x), with NaN or an infinity where it is undefined. */
  evaluate(x: Float64Array, f: Float64Array): void;
  /** Writes every entry of the pattern. They may be as rough as float32. */
  jacobian(x: Float64Array, entries: Float64Array): void;
  /**
   * As `jacobian`, which it then stands in for once that has been called in a solve. The entries are as the last call
   * left them, so those that are constant need not be written again. Returns whether all are finite.
   */
  updateJacobian?(x: Float64Array, entries: Float64Array): boolean;
  /** Writes, for each condition, the sum of the absolute values of its terms: the scale of its rounding error. */
  magnitudes?(x: Float64Array, sizes: Float64Array): void;
  /** Whether a condition is the slope of an objective, which may be infinite on a bound. By default all are. */
  isMarginal?(row: number): boolean;
  /** Writes every entry in float64, for the verdict. Where `jacobian` is exact, it does nothing and returns false. */
  exactJacobian?(x: Float64Array, entries: Float64Array): boolean;
  /** Makes `jacobian` exact from now on. Returns false if it already was. */
  sharpen?(): boolean;
}

/** A step of an analysis that checks the answer for itself, so that meeting the conditions is enough. Not public. */
export interface Subproblem extends Problem {
  readonly isCheckedByCaller: true;
}
