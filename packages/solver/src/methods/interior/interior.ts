import { clamp } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { ARMIJO, INTERIOR, LARGE, NEWTON, NOISE, SIZEABLE } from "../../settings.ts";
import type { Limits, Steps } from "../method.ts";
import { Monitor } from "../monitor.ts";
import { smoothingNewton } from "../newton/newton.ts";
import { CentralPath } from "./central-path.ts";

/** Mehrotra's predictor-corrector method. `depth` is how many scales inside the bounds it begins. */
export function* interiorPoint(space: Workspace, point: Point, limits: Limits, depth: number): Steps {
  const path = new CentralPath(space, point);
  let monitor = new Monitor(space, point, limits.tolerance, INTERIOR);
  let [step, merit] = [1, path.begin(depth, depth)];
  let [cramped, deepenings, crossAt]: number[] = [
    0,
    0,
    space.variables < LARGE ? INTERIOR.crossover.first : INTERIOR.crossover.last,
  ];

  while (merit < Infinity) {
    const result = monitor.observe(merit, step, path.extent);
    if (result) return result;
    if (merit < crossAt && !monitor.merits.isConverging) {
      crossAt = merit > INTERIOR.crossover.last ? INTERIOR.crossover.interval * merit : 0;
      const crossover = yield* smoothingNewton(space, point, limits, NEWTON.crossover);
      if (crossover.ending === "solved") return crossover;
      path.probe(0);
    }
    yield monitor.progress;
    ({ step, merit } = takeStep(path, monitor));
    cramped = step < INTERIOR.cramped.step && monitor.merits.remaining > INTERIOR.cramped.far ? cramped + 1 : 0;
    if (cramped < 2 || deepenings === INTERIOR.cramped.deepenings) continue;
    cramped = 0;
    merit = path.begin(depth * INTERIOR.cramped.deeper ** ++deepenings, depth);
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
  const { margin, shortPredictor, recentre } = INTERIOR;
  // Rounding grows with x, and must not hide that μ still falls.
  const reference = Math.max(monitor.merits.reference, NOISE * path.extent);
  let move: Move | undefined;
  if (path.factor(monitor.shift)) {
    const predicted = Math.min(1, path.findDirection(0, 0));
    const centring = Math.min(1, path.meanProduct(predicted) / path.mu || 0) ** 3;
    const fraction = 1 - clamp(centring, margin.least, margin.most);
    const longest = Math.min(1, fraction * path.findDirection(centring, predicted < shortPredictor ? predicted : 1));
    move = searchBeyond(path, longest, reference) ?? search(path, longest, reference);
    if (!move || move.step < recentre.below) {
      move = search(
        path,
        Math.min(1, (1 - margin.most) * path.findDirection(Math.max(centring, recentre.centring), 0)),
        reference,
      );
    }
  }
  if (move) path.advance(move.step, move.kept);
  return move ?? { step: 0, kept: 0, merit: path.probe(0) };
}

/** Armijo's rule. It leaves the point at the step that it finds. */
function search(path: CentralPath, longest: number, reference: number): Move | undefined {
  const { shortest, factor } = INTERIOR.backtracking;
  for (let step = longest; step > shortest * longest; step *= factor) {
    const merit = path.probe(step);
    if (merit <= (1 - ARMIJO * step) * reference) return { step, kept: 0, merit };
  }
  return undefined;
}

/** Among many pairs a few always cut the step short. This goes further and holds those back, if that lowers the merit. */
function searchBeyond(path: CentralPath, longest: number, reference: number): Move | undefined {
  const { kept, shortening, shortest, blocked } = INTERIOR.clipping;
  if (path.x.length < SIZEABLE || longest === 0 || longest > blocked) return undefined;
  let best: Move | undefined;
  let toBeat = Math.min(reference, path.probe(longest));
  for (let step = 1; step > Math.max(longest, shortest); step *= shortening) {
    const merit = path.probe(step, kept);
    if (merit < toBeat) [best, toBeat] = [{ step, kept, merit }, merit];
    else if (best) break;
  }
  if (best) path.probe(best.step, kept);
  return best;
}
