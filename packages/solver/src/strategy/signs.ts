import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";
import { GOOD_START } from "../settings.ts";

/** What must hold for an attempt to be made. */
export type Sign = "always" | "warm" | "good start" | "mostly linear" | "not mostly linear" | "in a tail" | "work left";

/**
 * Whether an attempt has left a variable past the peak of its condition, as a price is in the tail of its demand.
 * From there the slopes lead every other method further out.
 */
export function isInTail({ conditions, scale, jacobian }: Workspace, { x, f }: Point): boolean {
  if (!conditions.evaluate(x, f)) return false;
  conditions.differentiate(x);
  return f.some((value, i) => value > 0 && x[i] > scale[i] && jacobian.ownSlope(i) < 0);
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
