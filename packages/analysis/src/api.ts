import type { Message } from "@clsc/dsl";
import type { Fit, FitOptions } from "./fit/api.ts";
import type { Sensitivity, SensitivityOptions } from "./sensitivity/api.ts";
import type { Overrides, Solution, SolveOptions } from "./solve/api.ts";
import type { DrawOptions, ScenarioOptions, Sweep, SweepOptions } from "./sweep/api.ts";

// What programs may rely on. Every name here is promised for all later releases.

export interface LoadOptions {
  /** These hold for every solve of the model. */
  readonly set?: Overrides;
}

export interface CompileOptions extends LoadOptions {
  /** What messages call the text. Paths in the model are relative to it. */
  readonly path?: string;
  /** The files that the model extends or reads, by path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
}

export interface Model {
  /** The file's name without its ending, or the library's name. */
  readonly name: string;
  /** SHA-256 of the model's files and data files. */
  readonly hash: string;
  /** The number of decisions, flows, prices and multipliers. */
  readonly variables: number;
  readonly warnings: readonly Message[];
  /** Rejects with a ModelError for a fault in the options. Finding no equilibrium is a status, not an error. */
  solve(options?: SolveOptions): Promise<Solution>;
  /** Solves over a grid with its thresholds, over scenarios, or over random draws. A failure is a point's status. */
  sweep(options: SweepOptions | ScenarioOptions | DrawOptions): Promise<Sweep>;
  /** Estimates parameters from observations, by least squares. A fit that fails is a status, not an error. */
  fit(options: FitOptions): Promise<Fit>;
  /** Solves once, and differentiates one result with respect to every parameter. */
  sensitivity(options: SensitivityOptions): Promise<Sensitivity>;
}
