import { listed, type Message } from "@clsc/dsl";
import { finiteOrNull } from "../solve/sizes.ts";
import type { FitSummary } from "./api.ts";
import { identificationOf } from "./least-squares/covariance.ts";
import type { Minimum } from "./least-squares/minimise.ts";
import { sumOfSquares } from "./least-squares/vectors.ts";
import type { FitPoint, FitProblem } from "./problem.ts";

/** A direction counts as seen by the data if its effect is this many times what rounding could be. */
const SEEN = 100;

type Precision = Pick<FitSummary, "estimates" | "correlations" | "warnings">;

/** The estimates with their standard errors: the roots of the diagonal of s²(JᵀJ)⁻¹. */
export function precisionOf(problem: FitProblem, { point, jacobian, ending, blocked }: Minimum<FitPoint>): Precision {
  const { unknowns } = problem.rows;
  const isDone = ending !== "stopped";
  const { inverse, rank, untouched, confounded } = identificationOf(jacobian, SEEN * problem.precision);
  // What is not identified uses up no observation, so the others keep the errors that they would have without it.
  const spare = point.residuals.length - rank;
  const meaningless = new Set([...untouched, ...confounded.flat(), ...blocked]);
  const estimates = unknowns.map(({ selection, start, low, high }, at) => {
    const value = point.x[at] + 0;
    const atBound = value === low || value === high;
    const hasError = isDone && spare > 0 && !atBound && !meaningless.has(at);
    const standardError = hasError ? finiteOrNull(Math.sqrt((sumOfSquares(point) / spare) * inverse(at, at))) : null;
    return { parameter: selection.name, value, standardError, atBound, start };
  });
  const correlations = estimates.map((one, i) =>
    estimates.map((other, j) =>
      one.standardError === null || other.standardError === null
        ? null
        : finiteOrNull(i === j ? 1 : inverse(i, j) / Math.sqrt(inverse(i, i)) / Math.sqrt(inverse(j, j))),
    ),
  );
  const names = (some: readonly number[]): string =>
    listed(
      some.map((at) => estimates[at].parameter),
      40,
    );
  const warnings: Message[] = [];
  const warn = (code: string, message: string, fix: string): void => {
    if (isDone) warnings.push({ severity: "warning", code, message, fix });
  };
  if (untouched.length > 0)
    warn(
      "not-identified",
      `${names(untouched)} ${untouched.length === 1 ? "is" : "are"} not identified: no observed result depends on ${untouched.length === 1 ? "it" : "them"} near the estimates.`,
      "Observe a result that does, or give a value with --set in place of estimating it.",
    );
  for (const group of confounded)
    warn(
      "not-identified",
      `${names(group)} are not identified: the data cannot tell them apart, and other values of them fit as well.`,
      "Estimate fewer of them, or observe results or occasions in which they act differently.",
    );
  if (ending === "edge")
    warn(
      "at-edge",
      `The estimates${blocked.length > 0 ? ` of ${names(blocked)}` : ""} are at an edge: a closer fit would lie where some row has no equilibrium.`,
      "Give bounds as in --estimate NAME=LOW:HIGH, or try another start.",
    );
  return { estimates, correlations, warnings };
}
