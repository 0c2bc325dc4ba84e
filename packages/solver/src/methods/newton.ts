import type { Ending, Run } from "../run.ts";
import { accept } from "../verdict/accept.ts";
import type { SmoothedMap } from "./smoothed-map.ts";
import { NOISE, RUNAWAY, Watch } from "./watch.ts";

export interface NewtonPlan {
  /** The most smoothing to begin with. At 0 the method only guesses active sets, which suits a start near the end. */
  readonly smoothing: number;
  /** How many iterations may pass without progress. */
  readonly patience: number;
  /** Ends as "enough" once the merit has shrunk by this factor: enough for a proximal subproblem. */
  readonly enough?: number;
}

/** Not quite 0, so that no variable touches a bound at which F may be undefined. */
const LEAST_SMOOTHING = 1e-60;
const SHIFT = 1e-10;

/**
 * Damped Newton steps on the smoothed equations, from `map.x` and `map.f`. As in the paper, the smoothing c follows
 * the squared error, so that it vanishes as fast as Newton's method converges.
 */
export function* smoothingNewton(
  run: Run,
  map: SmoothedMap,
  plan: NewtonPlan,
): Generator<void, Ending | "enough", void> {
  const watch = new Watch(run, plan.patience);
  map.anchor();
  const firstError = map.probe(0, LEAST_SMOOTHING);
  const firstC = Math.max(LEAST_SMOOTHING, Math.min(plan.smoothing, 0.01 * firstError));
  let c = firstC;
  let error = c > LEAST_SMOOTHING ? map.probe(0, c) : firstError;
  if (error === Infinity) return "undefined";
  let shift = SHIFT;

  for (;;) {
    watch.note(error + c);
    if (watch.solvedAt(map.x, map.f)) return "solved";
    if (map.extent > RUNAWAY) return "diverged";
    if (error + c < (plan.enough ?? 0) * firstError) return "enough";
    if (watch.exhausted) return "stalled";
    yield;
    const shrunk = 0.1 * c * (c / firstC) ** 0.2;
    const target = Math.max(LEAST_SMOOTHING, Math.min(c, Math.max(shrunk, error > NOISE ? 0.01 * error : 0)));
    let step = map.findDirection(c, target, shift) ? 1 : 0;
    const { reference } = watch;
    for (; step > 0; step = step < 1e-7 ? 0 : step * (error < 100 * reference ? 0.5 : 0.2)) {
      const trialC = (1 - step) * c + step * target;
      error = map.probe(step, trialC);
      if (error + trialC <= (1 - 1e-4 * step) * reference) break;
    }
    run.step = step;
    c = (1 - step) * c + step * target;
    if (step > 0) map.advance(step);
    else {
      error = map.probe(0, c);
      if (shift > 1) return accept(run, map.x, map.f, "stalled") ? "solved" : "stalled";
    }
    if (c <= LEAST_SMOOTHING && step > 0 && !map.pull) {
      map.anchor();
      error = map.probe(0, c);
      if (error === Infinity) return "stalled";
    }
    // A short step means a matrix too near singular to trust. A flat root needs the opposite: no shift to speak of.
    if (step < 1e-3) shift = Math.max(shift, SHIFT) * 1e3;
    else if (step === 1)
      shift = Math.max(shift / 100, run.residual < run.settings.tolerance || error < 1e-18 ? 1e-30 : SHIFT);
  }
}
