import type { LoadedModel, Outcome, Sweep } from "@clsc/analysis";
import { plural } from "@clsc/dsl";
import { solutionSections, sweepSections } from "@clsc/report";
import type { Findings } from "../protocol.ts";

/** The values of a failed solve are left out, since a reader would take them for an answer. */
export function solveFindings(outcome: Outcome): Findings {
  const { status, variables, iterations, residual, errors, warnings } = outcome;
  const gap = Number.isFinite(residual) ? `, residual ${residual.toExponential(1)}` : "";
  return {
    isSolved: status === "solved",
    summary: `${plural(variables, "variable")}, ${plural(iterations, "iteration")}${gap}`,
    messages: [...errors, ...warnings],
    sections: status === "solved" ? solutionSections(outcome) : [],
  };
}

export function sweepFindings(sweep: Sweep, model: LoadedModel): Findings {
  const { status, parameters, points, thresholds, warnings } = sweep;
  const unsolved = points.filter((point) => point.status !== "solved").length;
  const counts = [plural(points.length, "point"), plural(thresholds.length, "threshold")];
  return {
    isSolved: status === "solved",
    summary: `${parameters[0].name}: ${[...counts, ...(unsolved > 0 ? [`${unsolved} not solved`] : [])].join(", ")}.`,
    messages: warnings,
    sections: sweepSections(sweep, model),
  };
}
