import { dot } from "../../local/dot.ts";
import { idleAt, offPlateau } from "./plateau.ts";
import type { LeastSquares, Limits, Trial } from "./problem.ts";
import { type Descent, descend, isBetter } from "./trust-region.ts";
import { norm, sumOfSquares } from "./vectors.ts";

/** The share of its value by which a parameter is moved to see whether it is at an edge. */
const NUDGE = 1e-6;

export interface Minimum<Point> extends Descent<Point> {
  readonly trials: number;
  /** The parameters that cannot go further downhill, since there are no residuals beyond. */
  readonly blocked: readonly number[];
}

/** Descends, and descends again wherever the end of a descent is a plateau or an edge that can be left. */
export async function minimise<Point extends Trial>(
  given: LeastSquares<Point>,
  start: Point,
  { maxTrials, shouldStop, onProgress }: Limits,
): Promise<Minimum<Point>> {
  let trials = 0;
  const mayGoOn = (best: Point): boolean => {
    onProgress?.(trials, sumOfSquares(best));
    return trials < maxTrials && !shouldStop?.();
  };
  const problem: LeastSquares<Point> = {
    ...{ lower: given.lower, upper: given.upper, precision: given.precision },
    jacobian: (point) => given.jacobian(point),
    evaluate: (x, near) => {
      trials++;
      return given.evaluate(x, near);
    },
  };
  for (let from = start; ; ) {
    const descent = await descend(problem, from, mayGoOn);
    if (descent.ending === "faded" && isBetter(descent.point, from)) {
      from = descent.point;
      continue;
    }
    const blocked = descent.ending === "edge" ? await blockedAt(problem, descent) : [];
    // An idle parameter takes wild steps for any gain, and their failure can hold back the others.
    const stuck = [...blocked, ...idleAt(descent).filter((at) => norm(descent.jacobian[at]) > 0)];
    const along = stuck.length === 0 ? descent : await descend(held(problem, descent, stuck), descent.point, mayGoOn);
    const next = isBetter(along.point, descent.point) ? along.point : await offPlateau(problem, along, mayGoOn);
    if (!mayGoOn(along.point)) return { ...along, ending: "stopped", trials, blocked };
    if (next === undefined) return { ...descent, trials, blocked };
    from = next;
  }
}

async function blockedAt<Point extends Trial>(
  problem: LeastSquares<Point>,
  { point, jacobian }: Descent<Point>,
): Promise<number[]> {
  const blocked: number[] = [];
  for (const [at, column] of jacobian.entries()) {
    const size = Math.abs(point.x[at]) + norm(point.residuals) / norm(column);
    const value = point.x[at] - Math.sign(dot(column, point.residuals)) * NUDGE * size;
    const isInside = value > problem.lower[at] && value < problem.upper[at];
    if (isInside && (await problem.evaluate(point.x.with(at, value), point)) === undefined) blocked.push(at);
  }
  return blocked;
}

function held<Point extends Trial>(
  problem: LeastSquares<Point>,
  { point }: Descent<Point>,
  which: readonly number[],
): LeastSquares<Point> {
  const [lower, upper] = [problem.lower, problem.upper].map((bounds) =>
    bounds.map((bound, at) => (which.includes(at) ? point.x[at] : bound)),
  );
  return { ...problem, lower, upper };
}
