import type { Diagnostic } from "@clsc/dsl";
import { figure, variableName } from "../wording.ts";
import type { Attempt } from "./attempt.ts";

/** For an answer that misses the tolerance, and is as near as float64 can tell. */
export function accuracyWarnings({ system, found: { accuracy, x, f, residual } }: Attempt): Diagnostic[] {
  if (accuracy !== "rounding") return [];
  const { lower, upper, unknowns } = system;
  const row = f.findIndex(
    (value, i) => Math.min(Math.abs(value), value > 0 ? x[i] - lower[i] : upper[i] - x[i]) === residual,
  );
  const condition = row < 0 ? "a condition" : `the condition of ${variableName(system, row)}`;
  return [
    {
      severity: "warning",
      code: "rounding-limit",
      span: row < 0 ? undefined : unknowns.at(row).variable.span,
      message: `The answer is as exact as float64 allows, but not within the tolerance: ${condition} is missed by ${figure(residual, 2)}, which is its rounding error.`,
      fix: "Its terms are very large or very steep. Use larger units, or a --tol that suits them.",
    },
  ];
}
