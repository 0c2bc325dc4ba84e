import type { Message } from "@clsc/dsl";
import type { SolveStatus } from "@clsc/solver";
import type { Provenance, SolveOptions } from "../solve/api.ts";
import type { Rows, Scenario } from "../study/api.ts";

// What programs may rely on of a fit. Every name here is promised for all later releases.

export interface EstimateBounds {
  readonly low?: number;
  readonly high?: number;
}

export interface FitOptions extends Pick<SolveOptions, "set" | "method" | "backend" | "tolerance" | "tau" | "signal"> {
  /** A row for each occasion. A column that names a parameter is set, and one that names a result was observed. */
  readonly to: Rows;
  /** Of a workbook. */
  readonly sheet?: string;
  /** `rho` frees every element, `rho[p2]` one, and `beta[*,p2]` one value for all that match. */
  readonly estimate: readonly string[] | Readonly<Record<string, EstimateBounds>>;
  /** Divides each difference by its observation. */
  readonly relative?: boolean;
  /** One value for every variable, where a row has no earlier answer to start from. */
  readonly start?: number;
  /** Of the fit, each of which tries one set of estimates on all the rows. */
  readonly maxIterations?: number;
  /** Of the whole fit, in seconds. */
  readonly timeLimit?: number;
  readonly onProgress?: (iterations: number, sumOfSquares: number) => void;
}

export interface Estimate {
  /** Named as in `set`. */
  readonly parameter: string;
  readonly value: number;
  /** Null at a bound, where the data do not identify it, or where no observation is left over. */
  readonly standardError: number | null;
  readonly atBound: boolean;
  /** The value that the fit started from. */
  readonly start: number;
}

/** One observation, and what the model gives for it. */
export interface Comparison {
  /** The row's label, or its number from 1. */
  readonly scenario: string;
  /** The row's place in the table, from 0. */
  readonly row: number;
  readonly result: string;
  readonly observed: number;
  readonly fitted: number;
}

export interface FitSummary {
  /** Any other than "fitted" is a limit that ended the fit, or how the solve of a row failed at the start. */
  readonly status: "fitted" | Exclude<SolveStatus, "solved">;
  /** Null if some row has no equilibrium at the start. */
  readonly sumOfSquares: number | null;
  readonly observations: number;
  readonly iterations: number;
  readonly relative: boolean;
  /** They are the best so far unless the status is "fitted". */
  readonly estimates: readonly Estimate[];
  /** Between the estimates, in their order. Null where either has no standard error. */
  readonly correlations: readonly (readonly (number | null)[])[];
  /** Each row of the table, with the parameters that it sets. In JSON an infinite value is "inf" or "-inf". */
  readonly scenarios: readonly Scenario[];
  readonly comparisons: readonly Comparison[];
  readonly warnings: readonly Message[];
  readonly errors: readonly Message[];
}

export interface Fit extends FitSummary {
  /** `estimate("rho[p2]")`. */
  estimate(parameter: string): Estimate;
  /** The text of a model that extends this one with the estimates. `pathOf` says how it is to name each file. */
  toModel(pathOf?: (path: string) => string): string;
  /** What `clsc fit --json` prints. */
  toJSON(): FitJson;
}

export interface FitJson extends FitSummary, Provenance {
  readonly format: 1;
}
