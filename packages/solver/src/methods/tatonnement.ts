import { naturalResidual } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import type { Steps } from "./method.ts";

const ITERATIONS = 20;
const SWEEPS_PER_ITERATION = 10;
const FASTER = 1.9;
const SLOWER = 0.35;
/** The most of its distance to a bound that a variable covers at once. */
const APPROACH = 0.75;
const SETTLED = 0.01;

/**
 * Walras's tâtonnement: each variable moves against the sign of its condition, faster while the sign lasts and slower
 * once it turns. It reads neither slopes nor sizes, so it crosses any number of decades, and comes back from the flat
 * tail of a logit share, where Newton's method only runs on. It solves nothing, but leaves a start.
 */
export function* tatonnement(space: Workspace, { x, f }: Point): Steps {
  const { lower, upper, scale } = space;
  const last = x.slice();
  const moves = x.map((value, i) => 0.1 * (Math.abs(value) || scale[i]) * (f[i] > 0 ? -1 : 1));
  for (let sweep = 0; sweep < ITERATIONS * SWEEPS_PER_ITERATION; sweep++) {
    if (sweep % SWEEPS_PER_ITERATION === 0) yield { residual: naturalResidual(space, x, f), step: 1 };
    last.set(x);
    for (let i = 0; i < x.length; i++) {
      // A condition of exactly 0 has most likely underflowed, far from home.
      const direction = -Math.sign(f[i] || x[i]);
      const room = APPROACH * (direction < 0 ? x[i] - lower[i] : upper[i] - x[i]);
      const length = Math.abs(moves[i]) * (direction * moves[i] > 0 ? FASTER : SLOWER);
      if (direction === 0 || room < 1e-30 * scale[i]) continue;
      moves[i] = direction * Math.min(room, Math.max(length, 1e-9 * Math.abs(x[i])));
      x[i] += moves[i];
    }
    if (!space.conditions.evaluate(x, f)) {
      x.set(last);
      space.conditions.evaluate(x, f);
      for (let i = 0; i < x.length; i++) moves[i] *= SLOWER / FASTER;
    }
  }
  // A variable that has come to rest has found its size, which may be nothing like its scale.
  for (let i = 0; i < x.length; i++) if (Math.abs(moves[i]) < SETTLED * Math.abs(x[i])) scale[i] = Math.abs(x[i]);
  return { ending: "close" };
}
