import type { System } from "../compile/system.ts";
import { TIE } from "../model/functions.ts";

/**
 * The point with the auxiliaries of its kinks set to suit its other variables, so that a solve from it starts on the
 * same pieces. As in a start, NaN stands for no value. A point with no auxiliaries is returned as it is.
 */
export function weigh(system: System, x: Float64Array): Float64Array {
  const { unknowns, lower, upper } = system;
  if (!system.model.variables.some(({ kink }) => kink !== undefined)) return x;
  const inside = x.map((value, i) =>
    lower[i] === upper[i] ? lower[i] : Math.max(lower[i], Math.min(upper[i], value)),
  );
  const weighed = x.slice();
  for (const { variable, offset } of unknowns.runs) {
    if (variable.kink !== undefined) weighed.set(system.read(variable.kink.suited, inside), offset);
  }
  return weighed.map((value) => (Number.isFinite(value) ? value : Number.NaN));
}

/** The places of the latch and the weight of each `if` that may jump, and whose edge is within this share of the point. */
export function edgesNear(system: System, x: Float64Array, share = TIE / 2): { latch: number; weight: number }[] {
  return system.unknowns.runs.flatMap(({ variable: { kink }, offset }) => {
    if (kink?.edge === undefined) return [];
    const weights = system.unknowns.of(kink.edge.weight).offset;
    return [...system.read(kink.edge.distance, x)].flatMap((distance, element) =>
      distance <= share ? { latch: offset + element, weight: weights + element } : [],
    );
  });
}
