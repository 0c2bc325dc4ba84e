import type { Diagnostic } from "@clsc/dsl";
import { jumpsIn } from "@clsc/dsl/inspect";
import { possibleCause } from "../check/pieces/errors.ts";
import type { Attempt } from "../solve/attempt.ts";
import { Budget } from "./budget.ts";
import { Failure } from "./failure.ts";
import type { Conflict } from "./infeasible/conflict.ts";
import { infeasibleError } from "./infeasible/error.ts";
import { linearConflicts, nonlinearConflicts } from "./infeasible/search.ts";
import { runawayErrors } from "./runaway/error.ts";
import { findRunaway } from "./runaway/fences.ts";
import { EVALUATIONS, edgeError } from "./stalled/edge.ts";
import { type Leads, unexplainedError } from "./stalled/error.ts";
import { worstRows } from "./stalled/worst.ts";
import { undefinedError } from "./undefined/error.ts";

/** Each search may work for as long as the solve did, within these limits: from about one second to about ten. */
const LEAST_WORK = 1e7;
const MOST_WORK = 1e8;
/** A proof that constraints conflict may need this many iterations, however soon the solve gave up. */
const PROOF_PASSES = 80;

const MOST_JUMPS = 3;

export async function explainFailure(attempt: Attempt, deadline: number, known?: Conflict): Promise<Diagnostic[]> {
  const failure = new Failure(attempt, attempt.found.x);
  const { system, x, typical } = failure;
  const jumps = attempt.found.status === "interrupted" ? [] : jumpsIn(system, x, typical).slice(0, MOST_JUMPS);
  return [...jumps.map(possibleCause), ...(await causeOf(attempt, failure, deadline, known))];
}

/** Looks for causes from the most certain to the least, and stops at the first. */
async function causeOf(attempt: Attempt, failure: Failure, deadline: number, known?: Conflict): Promise<Diagnostic[]> {
  const { system, options } = attempt;
  const { status, iterations } = attempt.found;
  const undefinedAt = undefinedError(failure);
  if (undefinedAt !== undefined) return [undefinedAt];
  const worst = worstRows(failure);
  if (options.checks === "none" || status === "interrupted") return [unexplainedError(attempt, failure, worst, {})];
  const unexplained = (leads: Leads): Diagnostic[] => [unexplainedError(attempt, failure, worst, leads)];
  if (status === "time-limit") return unexplained({});

  const budgets: Budget[] = [];
  const budget = (passes = iterations): Budget => {
    const work = Math.max(LEAST_WORK, Math.min(MOST_WORK, passes * system.pattern.columns.length));
    budgets.unshift(new Budget(options.checks === "all" ? Infinity : work, deadline, options.signal));
    return budgets[0];
  };
  if (known === undefined && (await solvesByDefault(attempt, budget()))) return unexplained({ solvedBy: "default" });
  const proven = await linearConflicts(failure, budget(Math.max(iterations, PROOF_PASSES)), known);
  if (proven !== undefined) return [infeasibleError(system, proven)];
  const runaway = await findRunaway(failure, budget());
  // Where no price or dual presses against a fence, the fenced equilibrium is itself a feasible point.
  const isFeasible = runaway?.pressing.every((place) =>
    ["decision", "flow"].includes(system.unknowns.at(place).variable.role),
  );
  const observed = isFeasible ? undefined : await nonlinearConflicts(failure, budget());
  if (observed !== undefined) return [infeasibleError(system, observed)];
  if (runaway !== undefined && runaway.pressing.length > 0) return runawayErrors(failure, runaway);
  if (runaway !== undefined) return unexplained({ solvedBy: "fences" });

  const isStuck = status !== "iteration-limit" || options.maxIterations === undefined;
  if (isStuck && budget().allows((worst.length * EVALUATIONS) / 10, system.pattern.columns.length)) {
    for (const row of worst) {
      const edge = edgeError(failure, row);
      if (edge !== undefined) return [edge];
    }
  }
  return unexplained({ wasCutShort: budgets.some(({ ranOut }) => ranOut) });
}

/** Where the options may be to blame, the model must not be. */
async function solvesByDefault({ model, system, options }: Attempt, budget: Budget): Promise<boolean> {
  const { method = "newton" } = options;
  const isDefault = method === "newton" && (options.maxIterations ?? options.tolerance ?? options.start) === undefined;
  if (isDefault || !budget.allows(20, system.pattern.columns.length)) return false;
  const { status } = await budget.solve(model.solverOf(system), system, {
    start: system.bounds.start,
    maxIterations: 1000,
  });
  return status === "solved";
}
