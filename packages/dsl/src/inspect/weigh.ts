import type { System } from "../compile/system.ts";

/**
 * The point with the auxiliaries of its kinks set to suit its other variables, so that a solve from it starts on the
 * same pieces. As in a start, NaN stands for no value. A point with no auxiliaries is returned as it is.
 * With `latches`, the solve stays on the edge of each `if` that the point lies on.
 */
export function weigh(system: System, x: Float64Array, latches = false): Float64Array {
  const { unknowns, lower, upper } = system;
  if (unknowns.declared === unknowns.count) return x;
  const inside = x.map((value, i) =>
    lower[i] === upper[i] ? lower[i] : Math.max(lower[i], Math.min(upper[i], value)),
  );
  const weighed = x.slice();
  for (const {
    variable: { kink },
    offset,
    domain,
  } of unknowns.runs) {
    if (kink?.part === "latch" && !latches) weighed.fill(0, offset, offset + domain.count);
    else if (kink !== undefined) weighed.set(system.read(kink.suited, inside), offset);
  }
  return weighed.map((value) => (Number.isFinite(value) ? value : Number.NaN));
}

/** Whether two points lie on the edges of just the same `if`s, of those that may jump. */
export function shareEdges(system: System, a: Float64Array, b: Float64Array): boolean {
  return system.model.variables.every(({ kink }) => {
    if (kink?.part !== "latch") return true;
    const [here, there] = [a, b].map((x) => system.read(kink.suited, x));
    return here.every((isOn, element) => isOn === there[element]);
  });
}
