import type { Run, Steps } from "../run.ts";
import { LARGE } from "../scaling/settle.ts";
import { SmoothedMap } from "./smoothed-map.ts";
import { type Limits, NOISE, RUNAWAY, Watch } from "./watch.ts";

export interface NewtonPlan extends Limits {
  /** The most smoothing to begin with. At 0 the method only guesses active sets, which suits a start near the end. */
  readonly smoothing: number;
  /** Whether the start nearly solves the problem, though no variable is quite on its bound. */
  readonly balanced?: boolean;
}

/** Not quite 0, so that no variable touches a bound at which F may be undefined. */
const LEAST_SMOOTHING = 1e-60;
/** The smoothing stays above this share of the mean squared error. */
const SMOOTHING_PER_ERROR = 0.002;
/** An early direction this many scales long shows that the scales, and so the smoothing, are too small. */
const LONG_STRIDE = 10;
/** Short steps count towards this and long ones against it. It marks a problem that an interior point suits better. */
const MOST_SHORT_STEPS = 3;

/**
 * Damped Newton steps on the smoothed equations, from the workspace's x and f. As in the paper, the smoothing c
 * follows the squared error, so that it vanishes as fast as Newton's method converges.
 */
export function* smoothingNewton(run: Run, plan: NewtonPlan): Steps {
  const map = new SmoothedMap(run.space);
  let watch = new Watch(run, plan);
  map.anchor(plan.balanced);
  let error = map.probe(0, LEAST_SMOOTHING);
  let c = Math.max(LEAST_SMOOTHING, Math.min(plan.smoothing, error));
  if (c > LEAST_SMOOTHING) error = map.probe(0, c);
  // Smoothing draws x away from its bounds, and so perhaps out of F's domain.
  while (error === Infinity && c > LEAST_SMOOTHING) {
    c = c > 1e-12 ? c / 30 : LEAST_SMOOTHING;
    error = map.probe(0, c);
  }
  if (error === Infinity) return "undefined";
  let firstC = c;
  let mayWiden = plan.smoothing > 0 && !plan.balanced;

  for (let shortSteps = 0; ; ) {
    watch.note(error + c);
    if (watch.solvedAt(map)) return "solved";
    if (map.extent > RUNAWAY) return "diverged";
    if (watch.exhausted || shortSteps >= MOST_SHORT_STEPS) return watch.giveUp(map);
    yield;
    const target = nextSmoothing(c, firstC, error, run.space.variables);
    const move = map.findDirection(c, target, watch.shift) ? search(map, watch, c, target) : undefined;
    run.step = move?.step ?? 0;
    shortSteps = Math.max(0, shortSteps + (run.step < 0.06 ? 1 : run.step < 0.3 ? 0.5 : -0.5));

    if (mayWiden && move && move.step < 0.3 && watch.age < 4 && map.stride() > LONG_STRIDE) {
      mayWiden = false;
      const wider = 1e-3 * Math.min(1e4, map.stride()) ** 2;
      if (map.probe(0, wider) < Infinity) [c, firstC] = [wider, wider];
      error = map.probe(0, c);
      watch = new Watch(run, plan);
    } else if (move) {
      map.advance(move.step);
      ({ c, error } = move);
      if (c > LEAST_SMOOTHING) continue;
      map.anchor();
      error = map.probe(0, c);
      if (error === Infinity) return "stalled";
    } else error = map.probe(0, c);
  }
}

/** The smoothing falls ever faster, but not far below the error. */
function nextSmoothing(c: number, firstC: number, error: number, variables: number): number {
  const floor = error > NOISE ? SMOOTHING_PER_ERROR * error : 0;
  // In a large model a steep fall sends so many variables across their bounds that it takes longer to recover.
  const gentle = variables >= LARGE && c > 1e-4;
  const share = gentle ? 0.3 : 0.05 * (c / firstC) ** 0.2;
  return Math.max(LEAST_SMOOTHING, Math.min(c, Math.max(share * c, floor)));
}

interface Move {
  readonly step: number;
  readonly c: number;
  readonly error: number;
}

/** Finds a step along the map's direction that lowers the merit, and leaves the map's x and f there. */
function search(map: SmoothedMap, watch: Watch, from: number, target: number): Move | undefined {
  const { reference } = watch;
  for (let step = 1; ; ) {
    const c = (1 - step) * from + step * target;
    const error = map.probe(step, c);
    if (error + c <= (1 - 1e-4 * step) * reference) {
      return step === 1 && watch.isCreeping(error + c) ? extend(map, { step, c, error }) : { step, c, error };
    }
    // Up an exponential the first sensible step may be very short indeed.
    if (step < (error < 1e4 * reference ? 1e-7 : 1e-30)) return undefined;
    step *= error < 100 * reference ? 0.5 : 0.2;
  }
}

/** Doubles a full step for as long as that helps. */
function extend(map: SmoothedMap, { step, c, error }: Move): Move {
  for (; step < 1e6; step *= 2) {
    const further = map.probe(2 * step, c);
    if (!(further < 0.7 * error)) break;
    error = further;
  }
  return { step, c, error: map.probe(step, c) };
}
