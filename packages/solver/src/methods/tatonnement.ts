import { naturalResidual } from "../point/box.ts";
import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { TATONNEMENT } from "../settings.ts";
import type { Steps } from "./method.ts";

/**
 * Walras's tâtonnement: each variable moves against the sign of its condition, faster while the sign lasts and slower
 * once it turns. It reads neither slopes nor sizes, so it crosses any number of decades, and comes back from the flat
 * tail of a logit share, where Newton's method only runs on. It solves nothing, but leaves a start.
 */
export function* tatonnement(space: Workspace, { x, f }: Point): Steps {
  const { lower, upper, scale } = space;
  const last = x.slice();
  const moves = x.map((value, i) => TATONNEMENT.firstMove * (Math.abs(value) || scale[i]) * (f[i] > 0 ? -1 : 1));
  for (let sweep = 0; sweep < TATONNEMENT.iterations * TATONNEMENT.sweeps; sweep++) {
    if (sweep % TATONNEMENT.sweeps === 0) yield { residual: naturalResidual(space, x, f), step: 1 };
    last.set(x);
    for (let i = 0; i < x.length; i++) {
      // A condition of exactly 0 has most likely underflowed, far from home.
      const direction = -Math.sign(f[i] || x[i]);
      const room = TATONNEMENT.approach * (direction < 0 ? x[i] - lower[i] : upper[i] - x[i]);
      const length = Math.abs(moves[i]) * (direction * moves[i] > 0 ? TATONNEMENT.faster : TATONNEMENT.slower);
      if (direction === 0 || room < TATONNEMENT.arrived * scale[i]) continue;
      moves[i] = direction * Math.min(room, Math.max(length, TATONNEMENT.leastMove * Math.abs(x[i])));
      x[i] += moves[i];
    }
    if (!space.conditions.evaluate(x, f)) {
      x.set(last);
      space.conditions.evaluate(x, f);
      for (let i = 0; i < x.length; i++) moves[i] *= TATONNEMENT.slower / TATONNEMENT.faster;
    }
  }
  // A variable that has come to rest has found its size, which may be nothing like its scale.
  for (let i = 0; i < x.length; i++)
    if (Math.abs(moves[i]) < TATONNEMENT.settled * Math.abs(x[i])) scale[i] = Math.abs(x[i]);
  return { ending: "close" };
}
