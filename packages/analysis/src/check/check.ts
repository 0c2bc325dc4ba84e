import type { Diagnostic } from "@clsc/dsl";
import type { Attempt } from "../solve/attempt.ts";
import { droppedWarnings } from "./dropped.ts";
import { mostEven } from "./even/even.ts";
import { improved, type Judged } from "./improve.ts";
import { checkAgents } from "./maximum/agents.ts";
import { skipped, tooRough } from "./skipped.ts";
import { Freedom, freedomOf } from "./unique/freedom.ts";
import { flatWarning, looseResults, notUniqueWarning } from "./unique/warning.ts";

/** A point, and all that is known about it. */
export interface Findings {
  readonly attempt: Attempt;
  readonly freedom: Freedom;
  readonly diagnostics: readonly Diagnostic[];
}

/** What there is to know about a point that meets the conditions. It may lead on to a better one. */
export async function checkEquilibrium(solved: Attempt): Promise<Findings> {
  if (solved.options.checks === "none") return { attempt: solved, freedom: new Freedom(solved), diagnostics: [] };
  const judged = await improved(solved);
  if (judged.attempt.found.status !== "solved") return { ...judged, freedom: new Freedom(judged.attempt) };
  const freedom = freedomOf(judged.attempt);
  const even = looseResults(judged.attempt, freedom).length > 0 ? evenAmongMaxima(judged, freedom) : undefined;
  const attempt = even ?? judged.attempt;
  const diagnostics = [
    ...judged.diagnostics,
    ...droppedWarnings(attempt),
    ...uniquenessWarnings(attempt, freedom, even !== undefined),
  ];
  return { attempt, freedom, diagnostics };
}

/** An agent that is not concave may have a better move at one solution of the conditions, and none at the next. */
function evenAmongMaxima({ attempt, deviations, work }: Judged, freedom: Freedom): Attempt | undefined {
  const even = deviations.length === 0 ? mostEven(attempt, freedom) : undefined;
  return even && (work === 0 || checkAgents(even).deviations.length === 0) ? even : undefined;
}

function uniquenessWarnings(attempt: Attempt, freedom: Freedom, isEven: boolean): Diagnostic[] {
  const check = "The check that the equilibrium is unique";
  if (freedom.standing === undefined) return [tooRough("unique", check)];
  return [
    ...(freedom.isUnique ? [] : notUniqueWarning(attempt, freedom, isEven)),
    ...flatWarning(attempt, freedom),
    ...(freedom.checked ? [] : [skipped("unique", `${check} was skipped in part, for size.`, false)]),
  ];
}
