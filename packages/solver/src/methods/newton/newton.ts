import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { ARMIJO, BACKTRACKING, CREEP, LARGE, MERIT, NEWTON, NOISE, SMOOTHING } from "../../settings.ts";
import type { Limits, Steps } from "../method.ts";
import { Monitor, type Patience } from "../monitor.ts";
import { SmoothedMap } from "./smoothed-map.ts";

export interface NewtonPlan extends Patience {
  /** The most smoothing to begin with. At 0 the method only guesses active sets, which suits a start near the end. */
  readonly smoothing: number;
  /** Whether the start nearly solves the problem, though no variable is quite on its bound. */
  readonly balanced?: boolean;
}

/** A step along the map's direction, with the smoothing and the error that it leads to. */
interface Move {
  readonly step: number;
  readonly c: number;
  readonly error: number;
}

/**
 * Damped Newton steps on the smoothed normal map. As in the paper, the smoothing c follows the squared error, so that
 * it vanishes as fast as Newton's method converges.
 */
export function* smoothingNewton(space: Workspace, point: Point, { tolerance }: Limits, plan: NewtonPlan): Steps {
  const map = new SmoothedMap(space, point);
  let monitor = new Monitor(space, point, tolerance, plan);
  let { step, c, error } = begin(map, plan);
  const { widening } = SMOOTHING;
  let firstC = c;
  let mayWiden = plan.smoothing > 0 && !plan.balanced && !plan.isPatient;

  for (let shortSteps = 0; error < Infinity; ) {
    const result = monitor.observe(error + c, step, map.extent);
    if (result) return result;
    if (shortSteps >= NEWTON.shortSteps && !plan.isPatient) return monitor.giveUp();
    yield monitor.progress;
    const target = nextSmoothing(c, firstC, error, space.variables);
    const move = map.findDirection(c, target, monitor.shift) ? search(map, monitor, c, target) : undefined;
    step = move?.step ?? 0;
    shortSteps = Math.max(0, shortSteps + (step < NEWTON.veryShort ? 1 : step < NEWTON.short ? 0.5 : -0.5));

    if (
      mayWiden &&
      move &&
      step < NEWTON.short &&
      monitor.merits.age < widening.iterations &&
      map.stride() > widening.stride
    ) {
      mayWiden = false;
      const wider = widening.share * Math.min(widening.longestStride, map.stride()) ** 2;
      if (map.probe(0, wider) < Infinity) [c, firstC] = [wider, wider];
      error = map.probe(0, c);
      monitor = new Monitor(space, point, tolerance, plan);
    } else if (move) {
      map.advance(step);
      ({ c, error } = move);
      if (c > SMOOTHING.least) continue;
      map.anchor();
      error = map.probe(0, c);
    } else error = map.probe(0, c);
  }
  return { ending: "undefined" };
}

function begin(map: SmoothedMap, plan: NewtonPlan): Move {
  map.anchor(plan.balanced);
  let error = map.probe(0, SMOOTHING.least);
  let c = Math.max(SMOOTHING.least, Math.min(plan.smoothing, error));
  if (c > SMOOTHING.least) error = map.probe(0, c);
  // Smoothing draws x away from its bounds, and so perhaps out of F's domain.
  while (error === Infinity && c > SMOOTHING.least) {
    c = Math.max(SMOOTHING.least, SMOOTHING.fall * c);
    error = map.probe(0, c);
  }
  return { step: 1, c, error };
}

/** The smoothing falls ever faster, but not far below the error. */
function nextSmoothing(c: number, firstC: number, error: number, variables: number): number {
  const floor = error > NOISE ? SMOOTHING.perError * error : 0;
  const isGentle = variables >= LARGE && c > SMOOTHING.gentle.above;
  const share = isGentle ? SMOOTHING.gentle.fall : SMOOTHING.fall * (c / firstC) ** SMOOTHING.acceleration;
  return Math.max(SMOOTHING.least, Math.min(c, Math.max(share * c, floor)));
}

/** Armijo's rule against the monitor's reference. It leaves the point at the step that it finds. */
function search(map: SmoothedMap, { merits, progress }: Monitor, from: number, target: number): Move | undefined {
  const { reference } = merits;
  const { usual, steep, soaring } = BACKTRACKING;
  for (let step = 1; ; ) {
    const c = (1 - step) * from + step * target;
    const error = map.probe(step, c);
    if (error + c <= (1 - ARMIJO * step) * reference) {
      const isCreeping = step === 1 && progress.step >= 1 && merits.isCreeping(error + c);
      return isCreeping ? extend(map, { step, c, error }) : { step, c, error };
    }
    if (step < (error < soaring.above * reference ? usual : soaring).shortest) return undefined;
    step *= (error < steep.above * reference ? usual : steep).factor;
  }
}

/** Doubles a full step for as long as that helps. */
function extend(map: SmoothedMap, { step, c, error }: Move): Move {
  for (; step < CREEP.longestStep; step *= 2) {
    const further = map.probe(2 * step, c);
    if (!(further < MERIT.record * error)) break;
    error = further;
  }
  return { step, c, error: map.probe(step, c) };
}
