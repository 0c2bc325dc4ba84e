import { clamp } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import { uniformNumbers } from "../../point/random.ts";
import type { Workspace } from "../../point/workspace.ts";
import { ARMIJO, PIVOTING } from "../../settings.ts";
import type { Limits, Steps } from "../method.ts";
import { Monitor } from "../monitor.ts";
import { LemkePath } from "./lemke.ts";
import { restart, startAtPoint } from "./path-starts.ts";

/**
 * Josephy's Newton method, as in PATH: each step goes towards a solution of the linearised problem, which Lemke's
 * method finds. Where a path does not arrive, it is begun again from other starts. Each path counts as an iteration.
 */
export function* pivotingNewton(space: Workspace, point: Point, { tolerance }: Limits): Steps {
  const { conditions, vectors, variables } = space;
  const monitor = new Monitor(space, point, tolerance, PIVOTING);
  const path = new LemkePath(space, point);
  const [from, nearest] = [vectors.take(), vectors.take()];
  const random = uniformNumbers(0);
  const { work, restarts } = conditions.problem.isLinear === false ? PIVOTING.curved : PIVOTING.linear;
  let pivotsLeft = work / (space.jacobian.entries.length + PIVOTING.perVariable * variables);
  let restartsLeft = Math.min(restarts, PIVOTING.fewPaths + variables ** 2);

  for (let step = 1; ; ) {
    const { merit, extent } = measure(space, point);
    const result = monitor.observe(merit, step, extent);
    if (result) return result;
    conditions.differentiate(point.x);
    startAtPoint(space, point, path.z);
    // Where no path turns back, the linearised problem is monotone, and other starts would fare no better.
    for (let count = 0, anyTurned = false; ; count++) {
      yield monitor.progress;
      const { left, pivots, hasTurned } = path.follow(Math.min(pivotsLeft, longestPath(count, variables)));
      pivotsLeft -= pivots + 1;
      anyTurned ||= hasTurned;
      if (count === 0 || left === 0) nearest.set(path.z);
      if (left === 0 || pivotsLeft <= 0 || restartsLeft-- <= 0 || (count >= PIVOTING.fewPaths && !anyTurned)) break;
      restart(space, count, random, path.z);
    }
    from.set(point.x);
    step = search(space, point, from, nearest, monitor.merits.reference);
    if (step === 0 || pivotsLeft <= 0) return monitor.giveUp();
  }
}

/** Most restarts are short, and as in Luby's rule each doubling of the length comes half as often. */
function longestPath(count: number, variables: number): number {
  const { first, later, least } = PIVOTING.length;
  const round = count >> 1;
  return least + variables * (round === 0 ? first : later * (round & -round));
}

/** Armijo's rule on the way to the projection of z. Returns the step, or 0 with the point where it was. */
function search(space: Workspace, point: Point, from: Float64Array, z: Float64Array, reference: number): number {
  const { lower, upper, conditions } = space;
  const { x, f } = point;
  for (let step = 1; step > PIVOTING.shortestStep; step *= step === 1 ? PIVOTING.nearlyFull : 0.5) {
    for (let i = 0; i < x.length; i++) x[i] = (1 - step) * from[i] + step * clamp(z[i], lower[i], upper[i]);
    if (conditions.evaluate(x, f) && measure(space, point).merit <= (1 - ARMIJO * step) * reference) return step;
  }
  x.set(from);
  conditions.evaluate(x, f);
  return 0;
}

/** The mean square of the scaled natural residuals, and the largest |x|/scale. */
function measure({ lower, upper, scale, weight }: Workspace, { x, f }: Point): { merit: number; extent: number } {
  let [squares, extent] = [0, 0];
  for (let i = 0; i < x.length; i++) {
    squares += (clamp(weight[i] * f[i], x[i] - upper[i], x[i] - lower[i]) / scale[i]) ** 2;
    extent = Math.max(extent, Math.abs(x[i]) / scale[i]);
  }
  return { merit: squares / x.length, extent };
}
