// What programs may rely on of draws. Every name here is promised for all later releases.

export interface DrawSettings {
  /** Each parameter's distribution, as in `normal(700,50)`. */
  readonly distributions: Readonly<Record<string, string>>;
  /** The first `count` points are the draws. Any others serve only to estimate the shares. */
  readonly count: number;
  readonly seed: number;
  readonly shares: boolean;
}

/** A figure is null where too few draws have a value. */
export interface Statistics {
  readonly mean: number | null;
  readonly sd: number | null;
  /** Under "0.05", "0.25", "0.5", "0.75" and "0.95". */
  readonly quantiles: Readonly<Record<string, number | null>>;
}

/** Sobol's indices, and their standard errors. All are null if the result does not vary. */
export interface Share {
  /** The share of the result's variance that the parameter causes by itself. */
  readonly first: number | null;
  /** The share in which it has a part, by itself or with others. */
  readonly total: number | null;
  readonly firstError: number | null;
  readonly totalError: number | null;
}

/** The distribution of one result over the draws. */
export interface DrawSummary extends Statistics {
  /** The draws at which it has a finite value. */
  readonly count: number;
  /** How far each figure may be from what endless draws would give. */
  readonly standardErrors: Statistics;
  /** Bins of equal width. There is one if the result does not vary. */
  readonly histogram: { readonly from: number; readonly to: number; readonly counts: readonly number[] } | null;
  /** By parameter. */
  readonly shares?: Readonly<Record<string, Share>>;
}
