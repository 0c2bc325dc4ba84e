import { clamp } from "../../point/box.ts";
import type { Point } from "../../point/point.ts";
import type { Workspace } from "../../point/workspace.ts";
import { PIVOTING } from "../../settings.ts";

/** A regular start, at the point itself. A variable that F presses against its bound adds nothing to the error. */
export function startAtPoint({ lower, upper, weight }: Workspace, { x, f }: Point, z: Float64Array): void {
  for (let i = 0; i < z.length; i++) z[i] = x[i] === (f[i] > 0 ? lower[i] : upper[i]) ? x[i] - weight[i] * f[i] : x[i];
}

/**
 * The first is Lemke's ray start, with every variable pressed hard against a bound. Later ones are random, and take
 * turns: with all variables free, and with only a few, as Lemke and Howson begin in a game.
 */
export function restart(space: Workspace, count: number, random: () => number, z: Float64Array): void {
  const { lower, upper, scale } = space;
  const free = count === 0 ? 0 : count % 2 === 1 ? 1 : Math.min(0.5, PIVOTING.fewFree / z.length);
  for (let i = 0; i < z.length; i++) {
    const [bound, inwards] = lower[i] > -Infinity ? [lower[i], 1] : [upper[i], -1];
    const distance = scale[i] * (random() + random());
    if (bound === Infinity) z[i] = 2 * (distance - scale[i]);
    else if (random() >= free) z[i] = bound - inwards * distance * (count === 0 ? PIVOTING.rayDepth : 1);
    else z[i] = bound + inwards * clamp(distance / free, 0, (upper[i] - lower[i]) * random());
  }
}
