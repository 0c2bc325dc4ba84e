import { type Diagnostic, elementName, error } from "@clsc/dsl";
import type { Outcome } from "../solve/outcome.ts";
import { notUniqueWarning } from "./unique/warning.ts";

/** Why there is no equilibrium, or what to know about the one that was found. */
export async function diagnose(outcome: Outcome, _deadline: number): Promise<Diagnostic[]> {
  const found =
    outcome.status === "solved"
      ? [...undefinedResults(outcome), ...(outcome.attempt.options.checks === "none" ? [] : notUniqueWarning(outcome))]
      : [error(outcome.status, undefined, `No equilibrium was found (${outcome.status}).`)];
  return [...fallback(outcome), ...found];
}

function fallback({ attempt: { system }, backend }: Outcome): Diagnostic[] {
  if (system.fallback === undefined) return [];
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

function undefinedResults({ results }: Outcome): Diagnostic[] {
  return results.flatMap(({ name, kind, quantity, domain, values }): Diagnostic[] => {
    const element = kind === "other" ? -1 : values.findIndex((value) => !Number.isFinite(value));
    if (element < 0) return [];
    const message = `${elementName(name, domain.labels(element))} has no finite value at this equilibrium, and is left empty.`;
    return [{ severity: "warning", code: "undefined-result", span: quantity.span, message }];
  });
}
