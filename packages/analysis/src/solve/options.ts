import { BACKENDS, listed, type System } from "@clsc/dsl";
import { weigh } from "@clsc/dsl/inspect";
import type { SolveMethod, SolveOptions as SolverOptions } from "@clsc/solver";
import { DEFAULTS } from "@clsc/solver/linearisation";
import { argumentError } from "../model-error.ts";
import type { SolveOptions } from "./api.ts";

export const METHODS: readonly SolveMethod[] = ["newton", "paper", "projection", "interior"];

export const CHECKS = ["auto", "all", "none"] as const;

export function checkOptions(options: SolveOptions): void {
  const { method, backend, start, tolerance, tau, maxIterations, timeLimit, checks, jobs } = options;
  const demand = (value: unknown, holds: boolean, rule: string): void => {
    if (value !== undefined && !holds) throw argumentError(`${rule}, not ${String(value)}.`);
  };
  const isPositive = (value: number | undefined): boolean => Number.isFinite(value) && Number(value) > 0;
  demand(method, METHODS.includes(method as SolveMethod), `The method must be one of ${listed(METHODS)}`);
  demand(
    backend,
    BACKENDS.some((name) => name === backend),
    `The back end must be one of ${listed(BACKENDS)}`,
  );
  demand(
    start,
    Number.isFinite(start) || pointOf(start) !== undefined,
    "The start must be a finite number or a solution",
  );
  demand(checks, CHECKS.includes(checks ?? "auto"), `The checks must be one of ${listed(CHECKS)}`);
  demand(tolerance, isPositive(tolerance), "The tolerance must be a positive number");
  demand(tau, isPositive(tau), "Tau must be a positive number");
  demand(
    maxIterations,
    Number.isInteger(maxIterations) && Number(maxIterations) >= 0,
    "The most iterations must be a whole number, 0 or more",
  );
  demand(timeLimit, typeof timeLimit === "number" && timeLimit >= 0, "The time limit must be 0 or more seconds");
  demand(jobs, Number.isInteger(jobs) && Number(jobs) >= 1, "The jobs must be a whole number, 1 or more");
}

export function solverOptions(system: System, options: SolveOptions): SolverOptions & { signal?: AbortSignal } {
  const { method, tolerance, tau, maxIterations, timeLimit, signal, onIteration, start } = options;
  const common = { method, tolerance, tau, maxIterations, timeLimit, signal, onIteration };
  if (typeof start === "number")
    return { ...common, start: weigh(system, new Float64Array(system.unknowns.count).fill(start)) };
  const x = pointOf(start);
  return x?.length === system.unknowns.count && x.every(Number.isFinite)
    ? { ...common, start: x, warm: start?.status === "solved" }
    : { ...common, start: weigh(system, system.bounds.start) };
}

/** Whether a solve with these options may stop short of the default accuracy. */
export function isRough({ method = "newton", tolerance = DEFAULTS[method].tolerance }: SolveOptions): boolean {
  return tolerance > DEFAULTS.newton.tolerance;
}

/** A solution that a solve returned holds its point, which its JSON does not. */
function pointOf(start: unknown): Float64Array | undefined {
  const isObject = typeof start === "object" && start !== null;
  return isObject && "x" in start && start.x instanceof Float64Array ? start.x : undefined;
}
