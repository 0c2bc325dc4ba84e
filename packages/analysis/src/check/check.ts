import type { Diagnostic } from "@clsc/dsl";
import type { Attempt } from "../solve/attempt.ts";
import { improved } from "./improve.ts";
import { skipped, tooRough } from "./skipped.ts";
import { Freedom, freedomOf } from "./unique/freedom.ts";
import { notUniqueWarning } from "./unique/warning.ts";

/** A point, and all that is known about it. */
export interface Findings {
  readonly attempt: Attempt;
  readonly freedom: Freedom;
  readonly diagnostics: readonly Diagnostic[];
}

/** What there is to know about a point that meets the conditions. It may lead on to a better one. */
export async function checkEquilibrium(solved: Attempt): Promise<Findings> {
  if (solved.options.checks === "none") return { attempt: solved, freedom: new Freedom(solved), diagnostics: [] };
  const { attempt, diagnostics } = await improved(solved);
  if (attempt.found.status !== "solved") return { attempt, freedom: new Freedom(attempt), diagnostics };
  const freedom = freedomOf(attempt);
  return { attempt, freedom, diagnostics: [...diagnostics, ...uniquenessWarnings(attempt, freedom)] };
}

function uniquenessWarnings(attempt: Attempt, freedom: Freedom): Diagnostic[] {
  const check = "The check that the equilibrium is unique";
  if (freedom.standing === undefined) return [tooRough(check)];
  if (!freedom.isUnique) return notUniqueWarning(attempt, freedom);
  return freedom.checked ? [] : [skipped(`${check} was skipped in part, for size.`, false)];
}
