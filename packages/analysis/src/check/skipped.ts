import type { Diagnostic } from "@clsc/dsl";
import type { Check } from "../solve/api.ts";
import type { Attempt } from "../solve/attempt.ts";

const RUN_ALL = "--checks all runs every check at any size, and --checks none leaves them out without a word.";

interface Skip extends Diagnostic {
  readonly check: Check;
}

/** With `always`, there is no option left to suggest. */
export function skipped(check: Check, message: string, always: boolean): Skip {
  return { severity: "warning", code: "check-skipped", check, message, fix: always ? undefined : RUN_ALL };
}

export function tooRough(check: Check, subject: string): Skip {
  return {
    ...skipped(check, `${subject} was skipped: no exact equilibrium was found beside this rough one.`, true),
    fix: "Solve again with the default method and tolerance.",
  };
}

/** Those that an equilibrium has not had in full. */
export function skippedChecks({ options, found }: Attempt, diagnostics: readonly (Diagnostic | Skip)[]): Check[] {
  if (found.status !== "solved") return [];
  if (options.checks === "none") return ["maximum", "unique", "balance"];
  return diagnostics.flatMap((diagnostic) => ("check" in diagnostic ? diagnostic.check : []));
}
