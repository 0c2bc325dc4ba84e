import { delayedCounts, nodeStart, spareDelays } from "../layout";

/** A pivot that can be neither found nor delayed is replaced by this share of its row's largest entry. */
export const PERTURBATION: f64 = 1e-8;
/** Below this share of its row's largest entry, a pivot is worse than the perturbation. */
export const NEGLIGIBLE: f64 = 1e-14;

/** How many more delayed pivots a front accepts. The limit bounds the fill that pivoting can cause. */
export function roomForDelays(front: i32): i32 {
  if (front < 0) return 0;
  return spareDelays + nodeStart[front + 1] - nodeStart[front] - delayedCounts[front];
}
