import type { Refusal } from "./verdict/refusal.ts";

export type SolveMethod = "newton" | "paper" | "projection" | "interior";

export type SolveStatus =
  "solved" | "stalled" | "diverged" | "undefined" | "iteration-limit" | "time-limit" | "interrupted";

export interface Iteration {
  readonly iteration: number;
  readonly residual: number;
  /** The share of the method's full step that was taken. */
  readonly step: number;
  readonly phase: string;
}

export interface SolveOptions {
  /** "newton" by default, which turns to other methods by itself when it stalls. */
  readonly method?: SolveMethod;
  /** NaN leaves a variable's start to the solver. */
  readonly start?: Float64Array;
  /** Says that `start` solves a neighbouring problem. */
  readonly warm?: boolean;
  /** The largest residual allowed: 1e-8 by default, but 1e-4 for "paper" and 0.01 for "projection". */
  readonly tolerance?: number;
  /** The step of "projection", 0.01 by default. */
  readonly tau?: number;
  readonly maxIterations?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** The most threads for a large problem: 1 by default, or "auto" for one a core. The answer is the same on any. */
  readonly jobs?: number | "auto";
  readonly onIteration?: (iteration: Iteration) => void;
}

export interface SolveResult {
  readonly status: SolveStatus;
  /**
   * Within its bounds. After "diverged" it lies far along the way by which variables or multipliers ran off. After
   * any other failure it is the best point met, or one at which F is undefined if all were.
   */
  readonly x: Float64Array;
  /** F(x). */
  readonly f: Float64Array;
  /** The largest |x − clamp(x − F(x))|, and Infinity where F is undefined. */
  readonly residual: number;
  /** With "solved": "tolerance" if the residual is within it, and "rounding" if float64 allows no less. */
  readonly accuracy?: "tolerance" | "rounding";
  readonly iterations: number;
  /** The phase that was running at the end. */
  readonly finishedBy: string;
  /** After a failure, why a point with a small residual was not accepted, if one was met. */
  readonly refusal?: Refusal;
  /** Whether this solve asked the problem for exact Jacobians. */
  readonly sharpened: boolean;
  /** In milliseconds. `factor` includes the solves with the factors. */
  readonly timings: { readonly evaluate: number; readonly jacobian: number; readonly factor: number };
}

/** The options, with every default filled in. */
export interface Request {
  readonly method: SolveMethod;
  readonly start: Float64Array | undefined;
  readonly warm: boolean;
  readonly tolerance: number;
  readonly tau: number;
  readonly maxIterations: number;
  readonly timeLimit: number;
  readonly jobs: number | "auto";
}

export const DEFAULTS: Record<SolveMethod, { tolerance: number; maxIterations: number }> = {
  newton: { tolerance: 1e-8, maxIterations: 5000 },
  interior: { tolerance: 1e-8, maxIterations: 5000 },
  paper: { tolerance: 1e-4, maxIterations: 500 },
  projection: { tolerance: 0.01, maxIterations: 10_000 },
};

export function requestOf(options: SolveOptions, variables: number): Request {
  const { method = "newton", start, warm = false, tau = 0.01, timeLimit = Infinity, jobs = 1 } = options;
  if (!Object.hasOwn(DEFAULTS, method)) {
    throw new RangeError(`method must be one of ${Object.keys(DEFAULTS).join(", ")}, not ${String(method)}`);
  }
  const { tolerance = DEFAULTS[method].tolerance, maxIterations = DEFAULTS[method].maxIterations } = options;
  demand(Number.isFinite(tolerance) && tolerance > 0, "tolerance must be a positive number", tolerance);
  demand(Number.isFinite(tau) && tau > 0, "tau must be a positive number", tau);
  demand(typeof timeLimit === "number" && timeLimit >= 0, "timeLimit must be 0 or more seconds", timeLimit);
  const whole = Number.isInteger(maxIterations) || maxIterations === Infinity;
  demand(whole && maxIterations >= 0, "maxIterations must be a whole number, 0 or more", maxIterations);
  demand(jobs === "auto" || (Number.isInteger(jobs) && jobs >= 1), "jobs must be a whole number, 1 or more", jobs);
  if (start !== undefined) {
    if (!(start instanceof Float64Array)) throw new TypeError("start must be a Float64Array");
    demand(start.length === variables, `start must have ${variables} entries`, start.length);
    for (let i = 0; i < variables; i++) {
      if (Math.abs(start[i]) === Infinity) throw new RangeError(`start[${i}] must be finite, or NaN for no start`);
    }
  }
  return { method, start, warm: warm && start !== undefined, tolerance, tau, maxIterations, timeLimit, jobs };
}

function demand(holds: boolean, rule: string, found: unknown): void {
  if (!holds) throw new RangeError(`${rule}, not ${String(found)}`);
}
