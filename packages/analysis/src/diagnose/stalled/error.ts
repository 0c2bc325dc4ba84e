import type { Diagnostic } from "@clsc/dsl";
import type { Refusal, SolveStatus } from "@clsc/solver";
import type { Attempt } from "../../solve/attempt.ts";
import { variableName } from "../../wording.ts";
import type { Failure } from "../failure.ts";
import { complaints, farthest } from "./worst.ts";

const ENDINGS: Readonly<Record<SolveStatus, string>> = {
  solved: "",
  stalled: "no step brought the conditions any nearer to holding",
  diverged: "the values grew without bound",
  undefined: "every step led to a point where the conditions are undefined",
  "iteration-limit": "the limit on iterations was reached",
  "time-limit": "the time limit was reached",
  interrupted: "the solve was interrupted",
};

const REFUSALS: Readonly<Record<Refusal["reason"], string>> = {
  faded: "had only faded, as variables ran off",
  ray: "held only in the limit, as variables grew together",
  drift: "was lost in the rounding of variables that had grown huge for no reason",
  swamped: "was lost in the rounding of huge terms that cancel",
  pole: "was so steep that any error looked like rounding, as beside a pole",
};

const SMALL_RESIDUAL = 1e-8;
const FALSE_LIMIT =
  "That is little, but not beside the condition's own terms, which may only be fading as a variable runs off.";

export interface Leads {
  /** How the search for a cause came upon an equilibrium, if it did. */
  readonly solvedBy?: "default" | "fences";
  readonly wasCutShort?: boolean;
}

/** For a failure with no known cause: the worst conditions, and what to try. */
export function unexplainedError(
  attempt: Attempt,
  failure: Failure,
  rows: readonly number[],
  leads: Leads,
): Diagnostic {
  const { status, residual, refusal } = attempt.found;
  const [worst = farthest(failure), ...others] = complaints(failure, rows);
  const sentences = [
    `No equilibrium was found: ${ENDINGS[status]}.`,
    ...(worst === undefined ? [] : [`At the best point, ${worst.message}`]),
    ...(rows.length > 0 && residual < SMALL_RESIDUAL && ["stalled", "diverged"].includes(status) ? [FALSE_LIMIT] : []),
    ...(refusal
      ? [
          `A point was refused, since there the condition of ${variableName(failure.system, refusal.row)} ${REFUSALS[refusal.reason]}.`,
        ]
      : []),
    ...(leads.wasCutShort ? ["The search for a cause was skipped in part, for size; --checks all runs it whole."] : []),
  ];
  return {
    severity: "error",
    code: status,
    span: worst?.span,
    message: sentences.join(" "),
    related: others,
    fix: advice(attempt, leads),
  };
}

function advice({ found: { status }, options }: Attempt, { solvedBy }: Leads): string | undefined {
  const { method = "newton" } = options;
  if (status === "interrupted") return undefined;
  if (status === "time-limit") return "Raise --time-limit, or try the model on smaller sets first.";
  if (solvedBy === "fences")
    return "The model does have an equilibrium, which was found with every variable bounded. Give the variables generous bounds, or better starts.";
  const exists = solvedBy === "default" ? "The default options do find an equilibrium. " : "";
  if (status === "iteration-limit" && options.maxIterations !== undefined) return `${exists}Raise --max-iterations.`;
  if (method === "projection") return `${exists}Try the default method, another --tau, or a larger --max-iterations.`;
  if (method !== "newton")
    return `${exists}Try the default method, which turns to others by itself, or another --start.`;
  if (options.tolerance !== undefined && options.tolerance < 1e-8) return `${exists}Try a looser --tol.`;
  if (exists !== "") return `${exists}Try another --start, or none.`;
  return "Check the signs in these conditions with 'clsc explain'. Then try starts near the answer that you expect, bounds on free variables, or --method interior.";
}
