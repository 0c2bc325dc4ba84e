import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { ARMIJO, INTERIOR, LARGE, NEWTON, NOISE } from "../../settings.ts";
import type { Limits, Steps } from "../method.ts";
import { Monitor } from "../monitor.ts";
import { smoothingNewton } from "../newton/newton.ts";
import { CentralPath } from "./central-path.ts";

/** When the interior allows less than `blockedStep`, longer steps are tried in which the blocking pairs are held. */
const CLIPPING = { fewestVariables: 1000, blockedStep: 0.9, kept: 0.2, shortening: 0.7 } as const;
/** A large model's answer is seldom unique, and a crossover's singular matrices are dear. So it comes only at the end. */
const LATE_CROSSOVER = 1e-24;

/** Mehrotra's predictor-corrector method. `depth` is how many scales inside the bounds it begins. */
export function* interiorPoint(space: Workspace, point: Point, limits: Limits, depth: number): Steps {
  const path = new CentralPath(space, point);
  let monitor = new Monitor(space, point, limits.tolerance, INTERIOR);
  let [step, merit] = [1, path.begin(depth, depth)];
  let [cramped, deepenings, crossAt]: number[] = [
    0,
    0,
    space.variables < LARGE ? INTERIOR.crossoverAt : LATE_CROSSOVER,
  ];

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

/** A step along the last direction. If it is clipped, each slack and dual keeps the share `kept` of itself. */
interface Move {
  readonly step: number;
  readonly kept: number;
  readonly merit: number;
}

function takeStep(path: CentralPath, monitor: Monitor): Move {
  // Rounding grows with x, and must not hide that μ still falls.
  const reference = Math.max(monitor.reference, NOISE * path.extent);
  let move: Move | undefined;
  if (path.factor(monitor.shift)) {
    const predicted = Math.min(1, path.findDirection(0, 0));
    const centring = Math.min(1, path.meanProduct(predicted) / path.mu || 0) ** 3;
    const fraction = 1 - Math.max(1e-6, Math.min(0.01, centring));
    // After a short predictor its second-order term is mostly noise.
    const longest = Math.min(1, fraction * path.findDirection(centring, predicted < 0.1 ? predicted : 1));
    move = searchBeyond(path, longest, reference) ?? search(path, longest, reference);
    if (!move || move.step < 0.05) {
      move = search(path, Math.min(1, 0.99 * path.findDirection(Math.max(centring, 0.5), 0)), reference);
    }
  }
  if (move) path.advance(move.step, move.kept);
  return move ?? { step: 0, kept: 0, merit: path.probe(0) };
}

/** Armijo's rule. It leaves the point at the step that it finds. */
function search(path: CentralPath, longest: number, reference: number): Move | undefined {
  for (let step = longest; step > 1e-6 * longest; step *= 0.4) {
    const merit = path.probe(step);
    if (merit <= (1 - ARMIJO * step) * reference) return { step, kept: 0, merit };
  }
  return undefined;
}

/** Among many pairs a few always cut the step short. This goes further and holds those back, if that lowers the merit. */
function searchBeyond(path: CentralPath, longest: number, reference: number): Move | undefined {
  const { kept, shortening, fewestVariables, blockedStep } = CLIPPING;
  if (path.x.length < fewestVariables || longest === 0 || longest > blockedStep) return undefined;
  let best: Move | undefined;
  let toBeat = Math.min(reference, path.probe(longest));
  for (let step = 1; step > Math.max(longest, 0.01); step *= shortening) {
    const merit = path.probe(step, kept);
    if (merit < toBeat) [best, toBeat] = [{ step, kept, merit }, merit];
    else if (best) break;
  }
  if (best) path.probe(best.step, kept);
  return best;
}
