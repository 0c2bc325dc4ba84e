import { clamp, isOffBounds } from "../box.ts";
import type { Workspace } from "../workspace.ts";
import { type Evidence, MANY } from "./evidence.ts";

/** Variables this many times larger than the model's numbers suggest may have left the others behind. */
const FAR = 1e3;
const MOST_HALVINGS = 120;
/** Between these shares of its terms, an error is clear of rounding and still small. */
const [CLEAR, SMALL] = [1e-12, 1e-3];

/**
 * Finds conditions that hold only in the limit along a ray, as those of a cartel with CES demand do when all its prices
 * rise together. Every term is still felt, but further out the error is no larger, and further in it grows by degrees.
 * At a root it would grow both ways, and on a ray of true solutions neither way, or only past a corner.
 */
export function isLimitOfRay(space: Workspace, evidence: Evidence): boolean {
  const { x } = evidence;
  if (x.length >= MANY || !space.problem.magnitudes) return false;
  const isFar = (i: number): boolean => Math.abs(x[i]) > FAR * space.typical[i];
  return [(): boolean => true, isFar].some((moves) => isLevel(space, evidence, moves) && fades(space, x, moves));
}

/** Whether the slopes of every binding condition roughly cancel along the ray. */
function isLevel(space: Workspace, { x, reach }: Evidence, moves: (i: number) => boolean): boolean {
  const ray = space.scratch(3);
  let any = false;
  for (let i = 0; i < x.length; i++) {
    ray[i] = isOffBounds(space, x, i) && moves(i) ? x[i] : 0;
    any ||= ray[i] !== 0;
  }
  if (!any) return false;
  space.jacobian.lift(ray);
  return x.every((_, i) => !isOffBounds(space, x, i) || Math.abs(space.jacobian.rowTimes(i, ray)) <= 0.05 * reach[i]);
}

function fades(space: Workspace, x: Float64Array, moves: (i: number) => boolean): boolean {
  const { lower, upper, problem } = space;
  const [moved, there, sizes] = ["moved", "there", "here"].map((name) => space.vector(name));
  const errorAt = (factor: number): number => {
    for (let i = 0; i < x.length; i++)
      moved[i] = isOffBounds(space, x, i) && moves(i) ? clamp(factor * x[i], lower[i], upper[i]) : x[i];
    if (!space.evaluate(moved, there)) return Infinity;
    problem.magnitudes?.(moved, sizes);
    let error = 0;
    for (let i = 0; i < x.length; i++) {
      const isViolated = there[i] > 0 ? moved[i] > lower[i] : there[i] < 0 && moved[i] < upper[i];
      if (isViolated) error = Math.max(error, Math.abs(there[i]) / sizes[i]);
    }
    return error;
  };
  let last = errorAt(1);
  if (!(last < SMALL && errorAt(16) <= 4 * last + 1e-14)) return false;
  for (let halvings = 1, rises = 0; halvings <= MOST_HALVINGS && last < SMALL; halvings++) {
    const error = errorAt(2 ** -halvings);
    rises = last > CLEAR && error > 1.2 * last && error < SMALL ? rises + 1 : 0;
    if (rises === 3) return true;
    last = error;
  }
  return false;
}
