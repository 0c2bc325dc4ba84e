import { LocalModel } from "./local-model.ts";
import type { Columns, LeastSquares, Trial } from "./problem.ts";
import type { Wall } from "./step.ts";
import { dot, norm } from "./vectors.ts";

/** A gain below this share of the sum of squares moves no estimate by a millionth of its standard error. */
const LEAST_GAIN = 1e-15;
/** A step below this share of the point changes only its last digits. */
const LEAST_STEP = 1e-13;
/** The first radius is the size of the point, but enough to change the residuals by this share. */
const FIRST_REACH = 0.01;
/** A parameter that has lost all but this share of its greatest effect is hemmed in by its scale. */
const FADED = 1e-3;
/** A point is better if its sum of squares is less by this share, which the solver's rounding cannot cause. */
const BETTER = 1e-7;
/** Shares of the predicted gain: a step is taken, the radius is kept, the radius grows. They are Moré's. */
const [ENOUGH, FAIR, GOOD] = [1e-4, 0.25, 0.75];

export interface Descent<Point> {
  readonly point: Point;
  readonly jacobian: Columns;
  /** At an "edge" the way on leads to points with no residuals. After "faded", fresh scales may lead further. */
  readonly ending: "least" | "edge" | "faded" | "stopped";
}

export const sumOfSquares = ({ residuals }: Trial): number => dot(residuals, residuals);

export function isBetter(trial: Trial, best: Trial): boolean {
  return sumOfSquares(trial) < (1 - BETTER) * sumOfSquares(best);
}

/** The Levenberg–Marquardt method with a trust region, within bounds. `mayGoOn` is asked before each trial. */
export async function descend<Point extends Trial>(
  problem: LeastSquares<Point>,
  start: Point,
  mayGoOn: (best: Point) => boolean,
): Promise<Descent<Point>> {
  let point = start;
  let jacobian = await problem.jacobian(point);
  // A parameter's scale is the greatest effect that it has had, so that one which loses its effect is not sent far.
  let effects = Float64Array.from(jacobian, norm);
  const sizeOf = ({ x }: Trial): number => norm(x.map((value, at) => value * effects[at]));
  let radius = Math.max(sizeOf(point), FIRST_REACH * norm(point.residuals));
  // A rough Jacobian promises gains that are only its error.
  const leastGain = Math.max(LEAST_GAIN, (10 * problem.precision) ** 2);
  const leastStep = Math.max(LEAST_STEP, problem.precision / 100);
  let isBlocked = false;
  for (;;) {
    const model = new LocalModel(
      problem,
      point,
      jacobian,
      effects.map((effect) => effect || 1),
    );
    const sum = sumOfSquares(point);
    const isWorthless = ({ gain, length }: { gain: number; length: number }): boolean =>
      !(gain > leastGain * sum && length > leastStep * sizeOf(point));
    for (let kinks: Wall[] = []; ; ) {
      let proposal = model.propose(radius, kinks);
      if (kinks.length > 0 && isWorthless(proposal)) [kinks, proposal] = [[], model.propose(radius)];
      if (isWorthless(proposal)) {
        const hasFaded = effects.some((effect, at) => norm(jacobian[at]) < FADED * effect);
        return { point, jacobian, ending: hasFaded ? "faded" : isBlocked ? "edge" : "least" };
      }
      if (!mayGoOn(point)) return { point, jacobian, ending: "stopped" };
      const trial = await problem.evaluate(proposal.x, point);
      const ratio = trial === undefined ? -Infinity : (sum - sumOfSquares(trial)) / proposal.gain;
      if (trial === undefined) isBlocked = true;
      else if (proposal.length < 0.9 * radius || ratio < FAIR) isBlocked = false;
      if (ratio > GOOD) radius = Math.max(radius, 2 * proposal.length) * 2 ** kinks.length;
      else if (!(ratio > FAIR)) radius = (ratio > -10 ? 0.5 : 0.25) * Math.min(radius, proposal.length);
      if (trial === undefined) continue;
      if (ratio > ENOUGH) {
        point = trial;
        break;
      }
      const kink = model.kinkBefore(trial, await problem.jacobian(trial));
      if (kink !== undefined) kinks.push(kink);
    }
    jacobian = await problem.jacobian(point);
    effects = effects.map((effect, at) => Math.max(effect, norm(jacobian[at])));
  }
}
