import type { Message } from "@clsc/dsl";
import type { SolveStatus } from "@clsc/solver";
import type { Provenance, SolveOptions } from "../solve/api.ts";

// What programs may rely on of a sensitivity. Every name here is promised for all later releases.

export interface SensitivityOptions extends Omit<SolveOptions, "only"> {
  /** One element of a report or of any other result: `total_shipped`, `virgin_total[p2]` or `price[k1,p1]`. */
  readonly of: string;
}

/** Why a derivative does not exist, or cannot be given. */
export type NoDerivative = "not-unique" | "threshold" | "tie" | "kink" | "structural" | "infinite" | "singular";

export interface Derivative {
  /** One element, named as in `set`: `rho[p2]`. */
  readonly parameter: string;
  /** The parameter's own value, or null if that is infinite. */
  readonly at: number | null;
  /** The change in the result for each unit of the parameter. Null if there is a `reason`. */
  readonly value: number | null;
  /** The change in per cent for each per cent. Null too where the result is 0. */
  readonly elasticity: number | null;
  readonly reason?: NoDerivative;
}

export interface SensitivitySummary {
  /** Of the solve. There are derivatives only if it is "solved". */
  readonly status: SolveStatus;
  readonly of: string;
  /** The result at the equilibrium. */
  readonly value: number | null;
  /** The largest elasticity first, and those that do not exist last. */
  readonly derivatives: readonly Derivative[];
  /** One for each reason that occurs, among others. */
  readonly warnings: readonly Message[];
  readonly errors: readonly Message[];
}

export interface Sensitivity extends SensitivitySummary {
  /** `derivative("rho[p2]")`. */
  derivative(parameter: string): Derivative;
  /** What `clsc sensitivity --json` prints. */
  toJSON(): SensitivityJson;
}

export interface SensitivityJson extends SensitivitySummary, Provenance {
  readonly format: 1;
}
