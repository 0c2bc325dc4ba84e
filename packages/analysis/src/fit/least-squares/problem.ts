/** A matrix as its columns, one for each parameter. */
export type Columns = readonly Float64Array[];

export interface Trial {
  readonly x: Float64Array;
  /** All finite. */
  readonly residuals: Float64Array;
}

/** Minimise the sum of the squared residuals, with lower ≤ x ≤ upper. */
export interface LeastSquares<Point extends Trial> {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The share of its column by which an entry of the Jacobian may be wrong. */
  readonly precision: number;
  /** Undefined where there are no residuals. `near` is the best point so far. */
  evaluate(x: Float64Array, near: Point): Promise<Point | undefined>;
  /** All finite. At a kink it is that of either side. */
  jacobian(point: Point): Promise<Columns>;
}

export interface Limits {
  /** Of points that are evaluated. */
  readonly maxTrials: number;
  /** Asked before each trial. */
  shouldStop?(): boolean;
  onProgress?(trials: number, sumOfSquares: number): void;
}
