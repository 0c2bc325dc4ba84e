import type { Point } from "../point/point.ts";
import type { Workspace } from "../point/workspace.ts";

/** What must hold for an attempt to be made. */
export type Sign = "always" | "warm" | "mostly linear" | "not mostly linear" | "in a tail" | "work left";

/**
 * Whether an attempt has left a variable past the peak of its condition, as a price is in the tail of its demand.
 * From there the slopes lead every other method further out.
 */
export function isInTail({ conditions, scale, jacobian }: Workspace, { x, f }: Point): boolean {
  if (!conditions.evaluate(x, f)) return false;
  conditions.differentiate(x);
  return f.some((value, i) => value > 0 && x[i] > scale[i] && jacobian.ownSlope(i) < 0);
}
