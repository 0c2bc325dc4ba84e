import { type Crew, largestOf } from "../threads/crew.ts";

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export function clamp(value: number, lower: number, upper: number): number {
  if (value < lower) return lower;
  if (value > upper) return upper;
  return value;
}

/** Writes the nearest point of the box, and says whether it differs from x. */
export function project({ lower, upper }: Box, x: Float64Array, nearest: Float64Array): boolean {
  let moved = false;
  for (let i = 0; i < lower.length; i++) {
    const value = clamp(x[i], lower[i], upper[i]);
    if (value !== x[i]) moved = true;
    nearest[i] = value;
  }
  return moved;
}

/** The largest |x − clamp(x − F)|, in a form that does not lose a small F beside a large x. */
export function naturalResidual(
  { lower, upper, crew }: Box & { crew: Crew },
  x: Float64Array,
  f: Float64Array,
): number {
  return largestOf(crew.run("largestResidual", { lower, upper, x, f }, lower.length));
}

/** The point at a distance from 0, or from the bound nearest to 0, but never more than halfway to the other bound. */
export function inside(lower: number, upper: number, distance: number): number {
  if (upper <= 0) return upper - Math.min(distance, (upper - lower) / 2);
  const home = Math.max(lower, 0);
  return home + Math.min(distance, (upper - home) / 2);
}

export function isOffBounds({ lower, upper }: Box, x: Float64Array, i: number): boolean {
  return x[i] > lower[i] && x[i] < upper[i];
}
