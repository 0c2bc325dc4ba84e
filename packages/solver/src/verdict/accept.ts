import { clamp } from "../box.ts";
import type { Run } from "../run.ts";
import type { Workspace } from "../workspace.ts";
import { type Finding, judge, type Standard } from "./conditions.ts";

/** Shares of a variable's scale below which it may be dust, in the order in which they are tried. */
const DUST = [1e-9, 0, 1e-5];
/** How near a variable rests to a bound at which F is undefined, as a share of its scale. */
const HAIR = 1e-30;

interface Iterate {
  readonly x: Float64Array;
  readonly f: Float64Array;
}

/**
 * The only way to "solved". It guesses which variables belong on a bound, puts them there, and judges that point
 * afresh in float64, so a wrong guess can only be refused. A point that passes becomes the run's answer.
 */
export function accept(run: Run, x: Float64Array, f: Float64Array, standard: Standard): boolean {
  const { space } = run;
  const point = space.scratch(0).subarray(0, x.length);
  const violation = space.scratch(1).subarray(0, x.length);
  let tried = -1;
  let finding: Finding = "unsettled";
  for (const dust of DUST) {
    if (dust > DUST[0] && finding === "inexact" && standard === "strict") break;
    const swept = settleOnBounds(space, { x, f }, dust, point);
    if (swept === tried) continue;
    tried = swept;
    if (!findViolation(space, point, violation)) continue;
    finding = judge(space, { x: point, violation }, run.settings.tolerance, standard);
    if (finding === "holds") {
      run.best.set(point);
      return true;
    }
  }
  return false;
}

/** Moves to its bound each variable that F presses against it, sweeps dust to a bound or to 0, and counts the dust. */
function settleOnBounds(space: Workspace, { x, f }: Iterate, dust: number, point: Float64Array): number {
  const { lower, upper, scale, weight } = space;
  let swept = 0;
  for (let i = 0; i < x.length; i++) {
    const pressed = x[i] - weight[i] * f[i];
    const speck = dust * scale[i];
    let value = clamp(x[i], lower[i], upper[i]);
    if (pressed <= lower[i] && (dust > 0 || f[i] * weight[i] > 1e3 * (x[i] - lower[i]))) value = lower[i];
    else if (pressed >= upper[i] && (dust > 0 || f[i] * weight[i] < 1e3 * (x[i] - upper[i]))) value = upper[i];
    else if (value - lower[i] <= speck) value = lower[i];
    else if (upper[i] - value <= speck) value = upper[i];
    else if (Math.abs(value) <= speck) value = 0;
    if (value !== x[i]) swept++;
    point[i] = value;
  }
  return swept;
}

/** Writes what the bounds do not take up of F at the point. False if F is undefined there. */
function findViolation(space: Workspace, point: Float64Array, violation: Float64Array): boolean {
  const { lower, upper } = space;
  if (!space.evaluate(point, violation) && !restBesideBounds(space, point, violation)) return false;
  for (let i = 0; i < point.length; i++) {
    if (violation[i] > 0 ? point[i] === lower[i] : point[i] === upper[i]) violation[i] = 0;
  }
  return true;
}

/**
 * A cost of √q has an infinite slope at q = 0, yet 0 may be the best choice. Such a variable rests a hair from its
 * bound, provided that F still presses it there and that F times the distance vanishes, which rules out 1/x.
 */
function restBesideBounds(space: Workspace, point: Float64Array, values: Float64Array): boolean {
  const { lower, upper, scale } = space;
  const resting: number[] = [];
  for (let i = 0; i < point.length; i++) {
    if (!Number.isFinite(values[i]) && (point[i] === lower[i] || point[i] === upper[i])) resting.push(i);
  }
  if (resting.length === 0) return false;
  const bounds = resting.map((i) => point[i]);
  const pressures = (hairs: number): number[] | undefined => {
    for (const [k, i] of resting.entries()) {
      const hair = hairs * Math.max(HAIR * scale[i], Number.EPSILON * Math.abs(bounds[k]));
      point[i] = bounds[k] === lower[i] ? bounds[k] + hair : bounds[k] - hair;
    }
    return space.evaluate(point, values) ? resting.map((i, k) => values[i] * (point[i] - bounds[k])) : undefined;
  };
  const [farther, nearer] = [pressures(1024), pressures(1)];
  if (!farther || !nearer || nearer.some((pressure, k) => !(pressure >= 0 && pressure <= 0.99 * farther[k])))
    return false;
  for (const i of resting) values[i] = 0;
  return true;
}
