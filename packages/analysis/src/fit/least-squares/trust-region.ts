import { LocalModel } from "./local-model.ts";
import type { Columns, LeastSquares, Trial } from "./problem.ts";
import { Region } from "./region.ts";
import type { Wall } from "./step.ts";
import { sumOfSquares } from "./vectors.ts";

/** A point is better if its sum of squares is less by this share, which the solver's rounding cannot cause. */
const BETTER = 1e-7;
/** A step is taken if it gains this share of what was predicted. */
const ENOUGH = 1e-4;

export interface Descent<Point> {
  readonly point: Point;
  readonly jacobian: Columns;
  /** At an "edge" the way on leads to points with no residuals. After "faded", fresh scales may lead further. */
  readonly ending: "least" | "edge" | "faded" | "stopped";
}

export function isBetter(trial: Trial, best: Trial): boolean {
  return sumOfSquares(trial) < (1 - BETTER) * sumOfSquares(best);
}

/** The Levenberg–Marquardt method with a trust region, within bounds. `mayGoOn` is asked before each trial. */
export async function descend<Point extends Trial>(
  problem: LeastSquares<Point>,
  start: Point,
  mayGoOn: (best: Point) => boolean,
): Promise<Descent<Point>> {
  let [point, jacobian] = [start, await problem.jacobian(start)];
  const region = new Region(point, jacobian, problem.precision);
  for (;;) {
    const model = new LocalModel(problem, point, jacobian, region.scales);
    const next = await betterPoint(problem, model, region, () => mayGoOn(point));
    if (next === "stopped") return { point, jacobian, ending: next };
    if (next === "none")
      return { point, jacobian, ending: region.hasFaded(jacobian) ? "faded" : region.isBlocked ? "edge" : "least" };
    [point, jacobian] = [next, await problem.jacobian(next)];
    region.rescale(jacobian);
  }
}

/** Tries ever shorter steps. Each that fails may have crossed a threshold, and the next stops there and follows it. */
async function betterPoint<Point extends Trial>(
  problem: LeastSquares<Point>,
  model: LocalModel<Point>,
  region: Region,
  mayGoOn: () => boolean,
): Promise<Point | "none" | "stopped"> {
  const { point } = model;
  for (let kinks: Wall[] = []; ; ) {
    let proposal = model.propose(region.radius, kinks);
    if (kinks.length > 0 && !region.isWorthTrying(proposal, point))
      [kinks, proposal] = [[], model.propose(region.radius)];
    if (!region.isWorthTrying(proposal, point)) return "none";
    if (!mayGoOn()) return "stopped";
    const trial = await problem.evaluate(proposal.x, point);
    const ratio = trial && (sumOfSquares(point) - sumOfSquares(trial)) / proposal.gain;
    region.resize(proposal, ratio, kinks.length);
    if (trial === undefined) continue;
    if (Number(ratio) > ENOUGH) return trial;
    const kink = model.kinkBefore(trial, await problem.jacobian(trial));
    if (kink !== undefined) kinks.push(kink);
  }
}
