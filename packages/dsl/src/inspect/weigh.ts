import type { System } from "../compile/system.ts";

/**
 * The point with the auxiliaries of its kinks set to suit its other variables, so that a solve from it starts on the
 * same pieces. As in a start, NaN stands for no value. A point with no auxiliaries is returned as it is.
 */
export function weigh(system: System, x: Float64Array): Float64Array {
  const { unknowns, lower, upper } = system;
  if (unknowns.declared === unknowns.count) return x;
  const inside = x.map((value, i) =>
    lower[i] === upper[i] ? lower[i] : Math.max(lower[i], Math.min(upper[i], value)),
  );
  const weighed = x.slice();
  for (const { variable, offset } of unknowns.runs) {
    if (variable.kink !== undefined) weighed.set(system.read(variable.kink.suited, inside), offset);
  }
  return weighed.map((value) => (Number.isFinite(value) ? value : Number.NaN));
}
