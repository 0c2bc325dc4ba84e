import type { Run, Steps } from "../run.ts";
import { CentralPath } from "./central-path.ts";
import { type NewtonPlan, smoothingNewton } from "./newton.ts";
import { type Limits, RUNAWAY, Watch } from "./watch.ts";

const LIMITS: Limits = { patience: 15, iterations: 150 };
/** Steps shorter than this, while the answer is still far, show that the start is small beside the answer. */
const CRAMPED = 0.15;
const MOST_DEEPENINGS = 4;
/** Where both sides of a pair tend to 0 the path converges slowly. Below this merit Newton's method is tried. */
const NEARLY_THERE = 1e-12;
const CROSSOVER: NewtonPlan = { smoothing: 1e-16, patience: 2, iterations: 10, balanced: true };

/** Mehrotra's predictor-corrector method, from the workspace's x. `depth` is how far inside the bounds it begins. */
export function* interiorPoint(run: Run, depth: number): Steps {
  const path = new CentralPath(run.space);
  let watch = new Watch(run, LIMITS);
  let merit = path.begin(depth, depth);
  let [cramped, deepenings, crossAt] = [0, 0, NEARLY_THERE];

  while (merit < Infinity) {
    watch.note(merit);
    if (watch.solvedAt(path)) return "solved";
    if (path.extent > RUNAWAY) return "diverged";
    if (watch.exhausted) return watch.giveUp(path);
    if (merit < crossAt && !run.converging) {
      crossAt = merit > 1e-24 ? 1e-6 * merit : 0;
      const left = path.x.slice();
      if ((yield* smoothingNewton(run, CROSSOVER)) === "solved") return "solved";
      path.returnTo(left);
    }
    yield;
    ({ step: run.step, merit } = takeStep(path, watch));
    cramped = run.step < CRAMPED && run.progress > 1e-4 ? cramped + 1 : 0;
    if (cramped < 2 || deepenings === MOST_DEEPENINGS) continue;
    cramped = 0;
    merit = path.begin(depth * 10 ** ++deepenings, depth);
    watch = new Watch(run, LIMITS);
  }
  return "undefined";
}

function takeStep(path: CentralPath, { reference, shift }: Watch): { step: number; merit: number } {
  let merit = Infinity;
  const search = (longest: number): number => {
    for (let step = longest; step > 1e-6 * longest; step *= 0.4) {
      merit = path.probe(step);
      if (merit <= (1 - 1e-4 * step) * reference) return step;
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
