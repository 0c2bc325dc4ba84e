import { clamp } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { fitScalesAt } from "../scaling/local.ts";
import { AFFINE, ARMIJO, NOISE, SIZES } from "../settings.ts";
import { FischerBurmeister, fischerBurmeister } from "./fischer-burmeister.ts";
import type { Limits, Steps } from "./method.ts";
import { Monitor } from "./monitor.ts";

/**
 * The affine-scaling Newton method of Coleman and Li, which solves F·distance = 0, where the distance is to the bound
 * that F presses towards. It fits the scales afresh at every point, and steps in the logarithms of the distances.
 * So it follows variables over any number of decades, and up to a wall at which F is infinite.
 */
export function* affineScaling(space: Workspace, point: Point, { tolerance }: Limits): Steps {
  const { conditions, vectors } = space;
  const { x, f } = point;
  const monitor = new Monitor(space, point, tolerance, AFFINE);
  const [from, dx] = [vectors.take(), vectors.takeLifted()];
  if (!leaveBounds(space, point)) return { ending: "undefined" };

  for (let step = 1; ; ) {
    vectors.scope(() => fitScalesAt(space, x, f));
    const merit = meritOf(space, point);
    const result = monitor.observe(merit, step, 0);
    if (result) return result;
    yield monitor.progress;
    from.set(x);
    const reference = Math.max(AFFINE.rise * merit, NOISE);
    step = findDirection(space, point, dx) ? 1 : 0;
    for (; step > 0; step = step > AFFINE.shortestStep ? step / 2 : 0) {
      move(space, from, step, dx, x);
      if (conditions.evaluate(x, f) && meritOf(space, point) <= (1 - ARMIJO * step) * reference) break;
    }
    if (step > 0) continue;
    x.set(from);
    conditions.evaluate(x, f);
    return monitor.giveUp();
  }
}

function leaveBounds({ lower, upper, scale, conditions }: Workspace, { x, f }: Point): boolean {
  for (let i = 0; i < x.length; i++) {
    const margin = AFFINE.margin * Math.min(scale[i], upper[i] - lower[i]);
    if (x[i] === lower[i]) x[i] += margin;
    else if (x[i] === upper[i]) x[i] -= margin;
  }
  return conditions.evaluate(x, f);
}

function meritOf({ lower, upper, scale, weight }: Workspace, { x, f }: Point): number {
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    const unit = 1 / scale[i];
    squares += fischerBurmeister((x[i] - lower[i]) * unit, (upper[i] - x[i]) * unit, weight[i] * f[i] * unit, 0) ** 2;
  }
  return squares / x.length;
}

function findDirection(space: Workspace, { x, f }: Point, dx: Float64Array): boolean {
  const { lower, upper, scale, weight, matrix } = space;
  const phi = new FischerBurmeister();
  for (let i = 0; i < x.length; i++) {
    const unit = 1 / scale[i];
    phi.at((x[i] - lower[i]) * unit, (upper[i] - x[i]) * unit, weight[i] * f[i] * unit, 0);
    matrix.rowScale[i] = lower[i] < upper[i] ? phi.byF * weight[i] * unit : 0;
    matrix.diagonal[i] = lower[i] < upper[i] ? (phi.byX + AFFINE.shift) * unit : 1;
    matrix.rhs[i] = -phi.value;
  }
  if (!(matrix.factor(scale) && matrix.solve(dx, AFFINE.accuracy))) return false;
  // A variable that is headed for its bound would otherwise cover only 1 − 1/e of the way in each step.
  for (let i = 0; i < x.length; i++) {
    const room = dx[i] < 0 ? x[i] - lower[i] : upper[i] - x[i];
    const isPressed = f[i] * dx[i] < 0 && room < weight[i] * Math.abs(f[i]) && Math.abs(dx[i]) <= room;
    if (isPressed) dx[i] = Math.sign(dx[i]) * room * Math.min(AFFINE.longest, -Math.log1p(-Math.abs(dx[i]) / room));
  }
  return true;
}

/** Moves along the curve that is straight in the logarithms of the distances to the bounds. */
function move({ lower, upper }: Workspace, from: Float64Array, step: number, dx: Float64Array, x: Float64Array): void {
  for (let i = 0; i < x.length; i++) {
    if (lower[i] === upper[i]) continue;
    const [below, above] = [from[i] - lower[i], upper[i] - from[i]];
    const [near, far, inwards] = below < above ? [below, above, 1] : [above, below, -1];
    const length = step * dx[i] * inwards;
    const exponent = length / near + length / far;
    const growth = Math.max(exponent, Math.expm1(clamp(exponent, -AFFINE.longest, AFFINE.longest)));
    const change = near === Infinity ? length : (near * growth) / (1 + (near * (1 + growth)) / far);
    x[i] = clamp(from[i] + inwards * change, lower[i] + hair(lower[i]), upper[i] - hair(upper[i]));
  }
}

function hair(bound: number): number {
  return Number.isFinite(bound) ? Math.max(Number.EPSILON * Math.abs(bound), SIZES.least ** 2) : 0;
}
