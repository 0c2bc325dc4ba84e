import type { Run, Steps } from "../run.ts";
import { CentralPath } from "./central-path.ts";
import { RUNAWAY, Watch } from "./watch.ts";

const PATIENCE = 15;

/** Mehrotra's predictor-corrector method, from the workspace's x. `depth` is how far inside the bounds it begins. */
export function* interiorPoint(run: Run, depth: number): Steps {
  const path = new CentralPath(run.space);
  const watch = new Watch(run, PATIENCE);
  let merit = path.begin(depth);
  if (merit === Infinity) return "undefined";

  for (;;) {
    watch.note(merit);
    if (watch.solvedAt(path)) return "solved";
    if (path.extent > RUNAWAY) return "diverged";
    if (watch.exhausted) return watch.giveUp(path);
    yield;
    const { reference } = watch;
    const search = (longest: number): number => {
      for (let step = longest; step > 1e-6 * longest; step *= 0.4) {
        merit = path.probe(step);
        if (merit <= (1 - 1e-4 * step) * reference) return step;
      }
      return 0;
    };
    let step = 0;
    if (path.factor(watch.shift)) {
      const predicted = Math.min(1, path.findDirection(0, 0));
      const centring = Math.min(1, path.meanProduct(predicted) / path.mu || 0) ** 3;
      const fraction = 1 - Math.max(1e-6, Math.min(0.01, centring));
      // After a short predictor its second-order term is mostly noise.
      step = search(Math.min(1, fraction * path.findDirection(centring, predicted < 0.1 ? predicted : 1)));
      if (step < 0.05) step = search(Math.min(1, 0.99 * path.findDirection(Math.max(centring, 0.5), 0)));
    }
    run.step = step;
    if (step > 0) path.advance(step);
    else merit = path.probe(0);
  }
}
