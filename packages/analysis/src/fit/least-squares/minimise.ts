import type { LeastSquares, Limits, Trial } from "./problem.ts";
import { type Descent, descend, sumOfSquares } from "./trust-region.ts";
import { dot, norm } from "./vectors.ts";

/** A point is better if its sum of squares is less by this share, which the solver's rounding cannot cause. */
const BETTER = 1e-7;
/** A parameter is idle if doubling it would change the residuals by less than this share of them. */
const IDLE = 1e-6;
/** An idle parameter is tried at these multiples of its size on either side, and at these shares of its value. */
const REACHES = [0.1, 0.25, 0.5, 1, 2, 4, 10, 100];
const SHRINKS = [0.1, 0.01, 0.001];
/** And at this many steps between two finite bounds. */
const PARTS = 8;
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
    const blocked = descent.ending === "edge" ? await blockedAt(problem, descent) : [];
    const along =
      blocked.length === 0 ? descent : await descend(held(problem, descent, blocked), descent.point, mayGoOn);
    const next = isBetter(along.point, descent.point) ? along.point : await offPlateau(problem, along, mayGoOn);
    if (!mayGoOn(along.point)) return { ...along, ending: "stopped", trials, blocked };
    if (next === undefined) return { ...descent, trials, blocked };
    from = next;
  }
}

function isBetter(trial: Trial, best: Trial): boolean {
  return sumOfSquares(trial) < (1 - BETTER) * sumOfSquares(best);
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

/** A capacity that binds in no row has no slope to follow, though it may matter once it is past its threshold. */
async function offPlateau<Point extends Trial>(
  problem: LeastSquares<Point>,
  { point, jacobian }: Descent<Point>,
  mayGoOn: (best: Point) => boolean,
): Promise<Point | undefined> {
  for (const [at, column] of jacobian.entries()) {
    const [own, lower, upper] = [point.x[at], problem.lower[at], problem.upper[at]];
    const size = Math.abs(own) || 1;
    if (norm(column) * size >= IDLE * norm(point.residuals)) continue;
    const values = [
      ...REACHES.flatMap((reach) => [own + reach * size, own - reach * size]),
      ...SHRINKS.map((share) => share * own),
      ...Array.from({ length: PARTS + 1 }, (_, part) => lower + (part / PARTS) * (upper - lower)),
    ];
    let best = point;
    for (const value of new Set(values)) {
      if (!(Number.isFinite(value) && value >= lower && value <= upper && value !== own && mayGoOn(best))) continue;
      const trial = await problem.evaluate(point.x.with(at, value), point);
      if (trial !== undefined && isBetter(trial, best)) best = trial;
    }
    if (best !== point) return best;
  }
  return undefined;
}
