import type { Diagnostic } from "@clsc/dsl";

const RUN_ALL = "--checks all runs every check at any size, and --checks none leaves them out without a word.";

/** With `always`, there is no option left to suggest. */
export function skipped(message: string, always: boolean): Diagnostic {
  return { severity: "warning", code: "check-skipped", message, fix: always ? undefined : RUN_ALL };
}

export function tooRough(check: string): Diagnostic {
  return {
    ...skipped(`${check} was skipped: no exact equilibrium was found beside this rough one.`, true),
    fix: "Solve again with the default method and tolerance.",
  };
}
