import { clamp } from "../box.ts";
import type { Run } from "../run.ts";

/** The paper's methods start at 1, or wherever they are told to, even outside the bounds. They do not scale. */
export function startAsGiven({ space, settings }: Run, x: Float64Array): void {
  const { lower, upper } = space;
  space.scale.fill(1);
  space.typical.fill(1);
  space.weight.fill(1);
  space.scalesProven = false;
  for (let i = 0; i < x.length; i++) {
    const given = settings.start?.[i] ?? Number.NaN;
    x[i] = Number.isNaN(given) || lower[i] === upper[i] ? clamp(1, lower[i], upper[i]) : given;
  }
}
