import { clamp, inside } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { LARGE, SCALING } from "../settings.ts";
import { fitScales } from "./log-fit.ts";
import { PowerLaw } from "./power-law.ts";

export interface Scales {
  readonly scale: Float64Array;
  readonly weight: Float64Array;
}

/**
 * Fits the scales at a point, again and again while that point turns out to be far from typical, and moves it.
 * If they never agree, the fit that came nearest to its own point stands.
 */
export function settleScales(space: Workspace, point: Point): void {
  const law = new PowerLaw(space);
  let best: { readonly scales: Scales; readonly misfit: number } | undefined;
  for (let round = 0; round < SCALING.fits; round++) {
    law.measure(point.x, point.f);
    fitScales(space, law);
    const misfit = misfitOf(space, point.x);
    if (misfit === 0) return;
    if (!(best && best.misfit < misfit)) best = { scales: copyScales(space), misfit };
    if (!moveTowardsScales(space, point, law.isBent ? SCALING.move.bent : SCALING.move.linear)) break;
  }
  if (best) useScales(space, best.scales);
}

export function copyScales({ scale, weight }: Scales): Scales {
  return { scale: scale.slice(), weight: weight.slice() };
}

export function useScales(space: Workspace, { scale, weight }: Scales): void {
  space.scale.set(scale);
  space.typical.set(scale);
  space.weight.set(weight);
}

/** A law measured in the tail of an exponential is wrong further on, so x moves by a limited factor. */
function moveTowardsScales(space: Workspace, { x, f }: Point, longest: number): boolean {
  const { scale, lower, upper } = space;
  const from = x.map((value, i) => Math.abs(value - inside(lower[i], upper[i], 0)));
  for (let most = longest; most > SCALING.move.least; most = Math.sqrt(most)) {
    for (let i = 0; i < from.length; i++) {
      x[i] = inside(lower[i], upper[i], from[i] > 0 ? clamp(scale[i], from[i] / most, from[i] * most) : scale[i]);
    }
    if (space.conditions.evaluate(x, f)) return true;
  }
  return false;
}

/** How far x is from the point that the scales call typical, in logarithms. 0 if nearly every variable is near. */
function misfitOf(space: Workspace, x: Float64Array): number {
  const { scale, lower, upper } = space;
  const limit = scale.length < LARGE ? SCALING.within.usual : SCALING.within.large;
  let far = 0;
  let misfit = 0;
  for (let i = 0; i < scale.length; i++) {
    const ratio = Math.abs(x[i]) / Math.abs(inside(lower[i], upper[i], scale[i]));
    if (lower[i] === upper[i] || !(ratio > limit || ratio < 1 / limit)) continue;
    far++;
    misfit += Math.min(SCALING.worstMisfit, Math.abs(Math.log(ratio)));
  }
  return far <= SCALING.strays * scale.length ? 0 : misfit;
}
