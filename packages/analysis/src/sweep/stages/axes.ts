import type { SweepSummary } from "../api.ts";

/** Of two parameters, the one along which thresholds lie has more values. The other's values name the variants compared. */
export function mainAxisOf([first, second]: SweepSummary["parameters"]): number {
  return Number(second !== undefined && second.values.length > first.values.length);
}
