import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { GOOD_START, TAIL } from "../settings.ts";

/** What must hold for an attempt to be made. */
export type Sign =
  | "always"
  | "warm"
  | "good start"
  | "mostly linear"
  | "not mostly linear"
  | "in a tail"
  | "not in a tail"
  | "work left";

/**
 * Whether an attempt has left a variable past the peak of its condition, as a price is in the tail of its demand.
 * From there the slopes lead every other method further out.
 */
export function isInTail({ lower, typical, conditions, vectors }: Workspace, { x, f }: Point): boolean {
  const outgrowth = (i: number): number => (x[i] - Math.max(0, lower[i])) / typical[i];
  const outgrown = [...x.keys()].filter((i) => outgrowth(i) > 1);
  const suspects = outgrown.sort((a, b) => outgrowth(b) - outgrowth(a)).slice(0, TAIL.suspects);
  return vectors.scope(() => {
    const [nearer, there] = [vectors.take(), vectors.take()];
    return suspects.some((i) => {
      nearer.set(x);
      for (let share = TAIL.retreat; share * outgrowth(i) > TAIL.nearest; share *= TAIL.retreat) {
        nearer[i] = Math.max(0, lower[i]) + share * outgrowth(i) * typical[i];
        if (!conditions.evaluate(nearer, there)) return false;
        if (Math.abs(there[i]) > 2 * Math.abs(f[i]) + TAIL.noise) return there[i] > 0;
      }
      return false;
    });
  });
}

/** Whether a fair share of the conditions nearly hold, as they do at a calibrated start after a shock. */
export function isNearlyBalanced({ lower, upper, conditions, jacobian, vectors }: Workspace, { x, f }: Point): boolean {
  return vectors.scope(() => {
    const [sizes, reach] = [vectors.takeLifted(), vectors.take()];
    conditions.differentiate(x);
    for (let i = 0; i < x.length; i++) sizes[i] = Math.abs(x[i]);
    jacobian.reach(sizes, reach);
    let [binding, balanced] = [0, 0];
    for (let i = 0; i < x.length; i++) {
      if ((f[i] >= 0 && x[i] === lower[i]) || (f[i] <= 0 && x[i] === upper[i])) continue;
      binding++;
      if (Math.abs(f[i]) <= GOOD_START.error * reach[i]) balanced++;
    }
    return balanced >= GOOD_START.share * binding;
  });
}
