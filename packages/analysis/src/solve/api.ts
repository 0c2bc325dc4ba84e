import type { BackendName, Label, Message } from "@clsc/dsl";
import type { Iteration, SolveMethod, SolveStatus } from "@clsc/solver";
import type { Search } from "@clsc/stages";

// What programs may rely on of a solve. Every name here is promised for all later releases.

/** Values for parameters, named as in `--set`: `{ markets: 250, "alpha[p2]": 0.6, "beta[*,p2]": 0.8 }`. */
export type Overrides = Readonly<Record<string, number>>;

export interface SolveOptions {
  /** For this solve only. The model is compiled again only if its sets, subscripts or tests depend on them. */
  readonly set?: Overrides;
  /** "newton" by default. */
  readonly method?: SolveMethod;
  /** Where the Jacobian's partials come from: "wasm" by default. */
  readonly backend?: BackendName;
  /** One value for every variable, in place of the model's own starts; or a solution nearby. */
  readonly start?: number | Solution;
  /** The largest residual allowed: 1e-8 by default, but 1e-4 for "paper" and 0.01 for "projection". */
  readonly tolerance?: number;
  /** The step of "projection": 0.01 by default. */
  readonly tau?: number;
  readonly maxIterations?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** The most threads for a large model: by default one for each core. The answer is the same on any number. */
  readonly jobs?: number;
  /** The results to work out. By default, every flow, variable, report, price, profit and dual. */
  readonly only?: readonly string[];
  /**
   * "auto", the default, checks that an equilibrium is unique and a maximum for each agent, goes on from a better move,
   * picks the most even of many, and looks for the cause of a failure. "all" lifts its limits. "none" leaves it all out.
   */
  readonly checks?: "auto" | "all" | "none";
  /** An abort ends the solve with the status "interrupted". */
  readonly signal?: AbortSignal;
  readonly onIteration?: (iteration: Iteration) => void;
}

export interface Table {
  /** The names of the indices. */
  readonly index: readonly string[];
  /** Each row is its labels and then its value, which is null where it is not a finite number. */
  readonly rows: readonly (readonly (Label | null)[])[];
}

/** That each agent is at its maximum, that the equilibrium is unique, and that a fixed price's market clears. */
export type Check = "maximum" | "unique" | "balance";

export interface SolutionSummary {
  /** The values are an equilibrium only if this is "solved". */
  readonly status: SolveStatus;
  /** With "solved": "tolerance" if the residual is within it, and "rounding" if float64 allows no less. */
  readonly accuracy?: "tolerance" | "rounding";
  readonly iterations: number;
  readonly variables: number;
  readonly method: SolveMethod;
  /** The method or fallback that was running at the end. */
  readonly finishedBy: string;
  /** The one that was asked for. The warning "float64-fallback" says if it had to be left, where that matters. */
  readonly backend: BackendName;
  readonly warnings: readonly Message[];
  /** Why no equilibrium was found. Empty if one was. */
  readonly errors: readonly Message[];
  /** With "solved": the checks that were left out or cut short, if any were. */
  readonly skippedChecks?: readonly Check[];
  /** For a game in stages that is solved: how widely each mover's decisions were searched, and what that found. */
  readonly search?: Search;
}

export interface Solution extends SolutionSummary {
  /** The largest violation of a condition. */
  readonly residual: number;
  /** The results that it holds. */
  readonly names: readonly string[];
  /** `value("total_shipped")`, `value("price", "k1", "p1")` or `value("price[k1,p1]")`. */
  value(name: string, ...labels: Label[]): number;
  table(name: string): Table;
  /** What `clsc solve --json` prints. */
  toJSON(): SolutionJson;
}

/** What a stored result came from. */
export interface Provenance {
  /** Of clsc. */
  readonly version: string;
  readonly model: { readonly name: string; readonly hash: string };
  /** An infinite value is the text "inf" or "-inf". */
  readonly overrides: Readonly<Record<string, number | string>>;
}

export interface SolutionJson extends SolutionSummary, Provenance {
  readonly format: 1;
  /** Null where the conditions are undefined. */
  readonly residual: number | null;
  readonly values: Readonly<Record<string, Table>>;
}
