import type { Label, Message } from "@clsc/dsl";
import type { SolveStatus } from "@clsc/solver";
import type { Provenance, SolveOptions } from "../solve/api.ts";
import type { Rows, Scenario } from "../study/api.ts";
import type { DrawSettings, DrawSummary } from "./draws/api.ts";

export type * from "../study/api.ts";
export type * from "./draws/api.ts";

// What programs may rely on of a sweep. Every name here is promised for all later releases.

/** `from`, `from + step` and so on, as far as `to`. The values are exact decimals: 0.1 + 0.2 is 0.3. */
export interface SweepRange {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

export interface SweepOptions
  extends Pick<SolveOptions, "set" | "method" | "tolerance" | "tau" | "maxIterations" | "timeLimit"> {
  /** Parameters, named as in `set`, and their values. Several make a grid, in which the last changes fastest. */
  readonly vary: Readonly<Record<string, readonly number[] | SweepRange>>;
  /** The results to keep. By default the model's reports, or all that a solve gives if it has none. */
  readonly only?: readonly string[];
  /** "float64" by default, since tfjs has a cost for each call that many short solves cannot spread. */
  readonly backend?: SolveOptions["backend"];
  /** One value for every variable, at the points that have no solved neighbour. */
  readonly start?: number;
  /** "auto" by default, which leaves out a step in which too much changes for the model's size, and says so. */
  readonly thresholds?: "auto" | "all" | "none";
  /** An abort ends the sweep with the status "interrupted" and the points so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ScenarioOptions extends Omit<SweepOptions, "vary" | "thresholds"> {
  /** A row for each scenario, headed by parameters. An empty cell keeps the model's value. */
  readonly scenarios: Rows;
  /** Of a workbook. */
  readonly sheet?: string;
}

export interface DrawOptions extends Omit<SweepOptions, "vary" | "thresholds"> {
  /** Parameters, named as in `set`, and their distributions: `{ "rho[p2]": "normal(700,50)" }`. */
  readonly draw: Readonly<Record<string, string>>;
  readonly draws: number;
  /** 0 by default. */
  readonly seed?: number;
  /** Estimates Sobol's indices, at the cost of (parameters + 2) solves for each draw. */
  readonly shares?: boolean;
}

export interface SweepPoint {
  /** Its place in the grid, from 0. */
  readonly index: number;
  /** Of a scenario. */
  readonly name?: string;
  /** Each varied parameter's value. Where a scenario leaves one alone it is the model's, if that is one number. */
  readonly at: Readonly<Record<string, number>>;
  /** "error" is a fault in the data at this point. */
  readonly status: SolveStatus | "error";
  readonly iterations: number;
  readonly residual: number | null;
  /** By element, as in `virgin_total[p2]`; null where it is not finite. Empty unless the point is solved. */
  readonly values: Readonly<Record<string, number | null>>;
  /** Of a scenario: each value less that of the first scenario. Absent if that has no equilibrium. */
  readonly changes?: Readonly<Record<string, number | null>>;
  /** The values that another equilibrium at this point would change. */
  readonly notUnique?: readonly string[];
  /** Why a point that meets the conditions may be no equilibrium: an agent is not at its maximum, or is on a kink. */
  readonly warning?: string;
  /** A doubt about rows of a data file that this point chooses, and the model itself does not. */
  readonly dataWarning?: string;
  readonly error?: string;
}

/** What happens to one element as the parameter rises. */
export interface ThresholdChange {
  /** Of a constraint or a variable: `Manufacturer.take_back[m1,p2]`. */
  readonly name: string;
  readonly change:
    | `${"starts" | "stops"}-binding`
    | `${"leaves" | "reaches"}-${"lower" | "upper"}-bound`
    | `${"reaches" | "leaves" | "crosses"}-kink`
    | "jumps"
    | "overtakes";
  /** The result that is overtaken. `name` is then a result too. */
  readonly other?: string;
}

export interface Threshold {
  readonly at: number;
  readonly parameter: string;
  /** The changes as a sentence, without a full stop. */
  readonly message: string;
  readonly changes: readonly ThresholdChange[];
  /** The results at it, as at a point. Absent where they are very many, and from an earlier release's rows. */
  readonly values?: SweepPoint["values"];
}

/** A stretch of the parameter that may hold thresholds which are not listed. */
export interface Unsearched {
  readonly from: number;
  readonly to: number;
  readonly reason: "unsolved" | "too-many" | "shape" | "jump" | "infinite";
}

export interface SweepSummary {
  /** "incomplete" means that some point has no equilibrium. */
  readonly status: "solved" | "incomplete" | "interrupted";
  /** A parameter that is drawn has its values only in the points. */
  readonly parameters: readonly { readonly name: string; readonly values: readonly number[] }[];
  readonly scenarios?: readonly Scenario[];
  readonly draws?: DrawSettings;
  /** Of draws, for each element. A shard has none. */
  readonly summary?: Readonly<Record<string, DrawSummary>>;
  /** The number of draws that the summary leaves out, since no equilibrium was found. */
  readonly unsolved?: number;
  /** In the grid's order. */
  readonly points: readonly SweepPoint[];
  /** In rising order. A sweep of two parameters has them only in a game with stages or coalitions, where one variant overtakes another. */
  readonly thresholds: readonly Threshold[];
  readonly unsearched: readonly Unsearched[];
  readonly warnings: readonly Message[];
}

export interface Sweep extends SweepSummary {
  /** One value for each point, NaN where there is none: `series("virgin_total", "p2")` or `series("virgin_total[p2]")`. */
  series(name: string, ...labels: Label[]): number[];
  /** What `clsc sweep --json` prints. There an infinite parameter is the text "inf" or "-inf". */
  toJSON(): SweepJson;
}

export interface SweepJson extends SweepSummary, Provenance {
  readonly format: 1;
  /** Those that decide the results, with the defaults filled in. */
  readonly options: Omit<SweepOptions, "vary" | "set" | "signal" | "onProgress">;
  /** Which of the parts of a larger sweep this is, from 1. */
  readonly shard?: { readonly part: number; readonly of: number };
}
