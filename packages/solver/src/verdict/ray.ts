import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { type Evidence, MANY } from "./evidence.ts";

/** Variables this many times larger than the model's numbers suggest may have left the others behind. */
const FAR = 1e3;
/** Slopes only save trials here, and near an overflow they mislead. Up to this many variables, trials are cheap. */
const FEW = 30;
/** How far variables are drawn back, in halvings. */
const STOPS = [1, 2, 4, 8, 16, 32, 64, 128];
/** Between these shares of its terms, an error is clear of rounding and still small. */
const [CLEAR, SMALL] = [1e-12, 1e-5];

/**
 * Finds conditions that hold only in the limit along a ray, as those of a cartel with CES demand do when all its prices
 * rise together. Every term is still felt, but further out the error is no larger, and further in it grows by degrees.
 * At a root it would grow both ways, and on a ray of true solutions neither way, or only past a corner.
 */
export function isLimitOfRay(space: Workspace, evidence: Evidence): boolean {
  const { x, reach } = evidence;
  if (x.length >= MANY || !space.conditions.problem.magnitudes) return false;
  const ray = space.vectors.takeLifted();
  const inside: number[] = [];
  for (let i = 0; i < x.length; i++) if (isOffBounds(space, x, i)) inside.push(i);
  const aim = (variables: readonly number[], inStep: boolean): void => {
    const least = variables.reduce((size, i) => Math.min(size, Math.abs(x[i])), Infinity);
    ray.fill(0);
    for (const i of variables) ray[i] = inStep ? least * Math.sign(x[i]) : x[i];
    space.jacobian.lift(ray);
  };
  const isLevel = (i: number): boolean => Math.abs(space.jacobian.rowTimes(i, ray)) <= 0.05 * reach[i];
  aim(inside, false);
  const unanchored = inside.filter(isLevel);
  const far = inside.filter((i) => Math.abs(x[i]) > FAR * space.typical[i]);
  // Prices run off in proportion, and the utilities of a logit in step.
  return [unanchored, far, x.length <= FEW ? inside : []].some((variables) =>
    [false, true].some((inStep) => {
      if (variables.length === 0) return false;
      aim(variables, inStep);
      return (
        variables.some((i) => ray[i] !== 0) && (variables === inside || inside.every(isLevel)) && fades(space, x, ray)
      );
    }),
  );
}

function fades(space: Workspace, x: Float64Array, ray: Float64Array): boolean {
  const { lower, upper } = space;
  const { problem } = space.conditions;
  const [moved, there, sizes] = [space.vectors.take(), space.vectors.take(), space.vectors.take()];
  const errorAt = (halvings: number): number => {
    const factor = 2 ** -halvings;
    for (let i = 0; i < x.length; i++) moved[i] = clamp(x[i] - ray[i] + factor * ray[i], lower[i], upper[i]);
    if (!space.conditions.evaluate(moved, there)) return Infinity;
    problem.magnitudes?.(moved, sizes);
    let error = 0;
    for (let i = 0; i < x.length; i++) {
      const isViolated = there[i] > 0 ? moved[i] > lower[i] : there[i] < 0 && moved[i] < upper[i];
      if (isViolated) error = Math.max(error, Math.abs(there[i]) / sizes[i]);
    }
    return error;
  };
  const here = errorAt(0);
  // Twice as far out, an exponential may overflow.
  const further = [-1, -0.01].map(errorAt).find(Number.isFinite) ?? Infinity;
  if (!(here < SMALL && further <= 2 * here + 1e-13)) return false;
  const noticeable = Math.max(CLEAR, 10 * here);
  let [quiet, noticed] = [0, STOPS.find((stop) => errorAt(stop) > noticeable)];
  if (noticed === undefined) return false;
  while (noticed - quiet > 1e-3) {
    const middle: number = (quiet + noticed) / 2;
    if (errorAt(middle) > noticeable) noticed = middle;
    else quiet = middle;
  }
  // Just short of a corner there is no error yet.
  return errorAt(quiet - 0.05) > Math.max(noticeable / 30, 2 * here);
}
