import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { ARMIJO, INTERIOR, NEWTON } from "../../settings.ts";
import type { Limits, Steps } from "../method.ts";
import { Monitor } from "../monitor.ts";
import { smoothingNewton } from "../newton/newton.ts";
import { CentralPath } from "./central-path.ts";

/** Mehrotra's predictor-corrector method. `depth` is how many scales inside the bounds it begins. */
export function* interiorPoint(space: Workspace, point: Point, limits: Limits, depth: number): Steps {
  const path = new CentralPath(space, point);
  let monitor = new Monitor(space, point, limits.tolerance, INTERIOR);
  let [step, merit] = [1, path.begin(depth, depth)];
  let [cramped, deepenings, crossAt]: number[] = [0, 0, INTERIOR.crossoverAt];

  while (merit < Infinity) {
    const result = monitor.observe(merit, step, path.extent);
    if (result) return result;
    if (merit < crossAt && !monitor.isConverging) {
      crossAt = merit > 1e-24 ? 1e-6 * merit : 0;
      const crossover = yield* smoothingNewton(space, point, limits, NEWTON.crossover);
      if (crossover.ending === "solved") return crossover;
      path.probe(0);
    }
    yield monitor.progress;
    ({ step, merit } = takeStep(path, monitor));
    cramped = step < INTERIOR.crampedStep && monitor.remaining > INTERIOR.far ? cramped + 1 : 0;
    if (cramped < 2 || deepenings === INTERIOR.deepenings) continue;
    cramped = 0;
    merit = path.begin(depth * 10 ** ++deepenings, depth);
    monitor = new Monitor(space, point, limits.tolerance, INTERIOR);
  }
  return { ending: "undefined" };
}

function takeStep(path: CentralPath, { reference, shift }: Monitor): { step: number; merit: number } {
  let merit = Infinity;
  const search = (longest: number): number => {
    for (let step = longest; step > 1e-6 * longest; step *= 0.4) {
      merit = path.probe(step);
      if (merit <= (1 - ARMIJO * step) * reference) return step;
    }
    return 0;
  };
  let step = 0;
  if (path.factor(shift)) {
    const predicted = Math.min(1, path.findDirection(0, 0));
    const centring = Math.min(1, path.meanProduct(predicted) / path.mu || 0) ** 3;
    const fraction = 1 - Math.max(1e-6, Math.min(0.01, centring));
    // After a short predictor its second-order term is mostly noise.
    step = search(Math.min(1, fraction * path.findDirection(centring, predicted < 0.1 ? predicted : 1)));
    if (step < 0.05) step = search(Math.min(1, 0.99 * path.findDirection(Math.max(centring, 0.5), 0)));
  }
  if (step > 0) path.advance(step);
  else merit = path.probe(0);
  return { step, merit };
}
