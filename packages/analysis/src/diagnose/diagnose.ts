import type { Diagnostic } from "@clsc/dsl";
import type { Outcome } from "../solve/outcome.ts";
import { checkEquilibrium } from "./checks.ts";
import { explainFailure } from "./explain-failure.ts";
import { undefinedResults } from "./undefined/error.ts";

/** From this many variables on, the choice of back end shows in the time of a solve. */
const BACKEND_MATTERS = 10_000;

/** Why there is no equilibrium. The checks on one that was found wait until its warnings are read. */
export async function diagnose(outcome: Outcome, deadline: number): Promise<Diagnostic[]> {
  if (outcome.status !== "solved") return explainFailure(outcome, deadline);
  outcome.reportLater(() => [
    ...undefinedResults(outcome),
    ...(outcome.attempt.options.checks === "none" ? [] : checkEquilibrium(outcome)),
  ]);
  return fallback(outcome);
}

/**
 * Every failure has tried float64 on its way, so this is news only after a success. In a small model it is news only
 * if Newton's method met an overflow: the later phases take float64 as a matter of course, and cost next to nothing.
 */
function fallback({ attempt: { system }, backend, variables, finishedBy }: Outcome): Diagnostic[] {
  if (system.fallback === undefined) return [];
  if (variables < BACKEND_MATTERS && (system.fallback === "stall" || finishedBy !== "newton")) return [];
  const cause =
    system.fallback === "overflow"
      ? "A partial derivative is beyond float32"
      : "The solve stalled with float32 partial derivatives";
  return [
    {
      severity: "warning",
      code: "float64-fallback",
      message: `${cause} on the ${backend} back end, so it went on with float64.`,
    },
  ];
}
