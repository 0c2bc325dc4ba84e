import type { PointSolver, Solved } from "../point.ts";
import type { Crossing } from "./search.ts";
import type { Findings } from "./step.ts";

/** Beyond this many values a sweep is not drawn, and they would only swell its files. */
const MOST_VALUES = 2000;

/** Gives each crossing the results at it, so that a chart's line can bend there and not at the next point. */
export async function withValues(
  findings: Findings,
  points: PointSolver,
  { point, equilibrium }: Solved,
): Promise<Findings> {
  if (findings.crossings === undefined || Object.keys(point.values).length * findings.crossings.length > MOST_VALUES)
    return findings;
  const crossings: Crossing[] = [];
  for (const crossing of findings.crossings) {
    const values = (await points.anchorAt([crossing.at], equilibrium))?.values;
    crossings.push(values === undefined ? crossing : { ...crossing, values });
  }
  return { ...findings, crossings };
}
