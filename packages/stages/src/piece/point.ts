/** Values for all the unknowns of a game, and the smooth piece on which they lie. */
export interface Point {
  readonly z: Float64Array;
  /** 1 where the unknown moves and its condition is an equation; 0 where it stays, as on a bound. */
  readonly free: Uint8Array;
}

export function copyOf({ z, free }: Point): Point {
  return { z: z.slice(), free: free.slice() };
}

/** A copy with other values at some places. */
export function moved(point: Point, places: readonly number[], values: ArrayLike<number>): Point {
  const copy = copyOf(point);
  for (let at = 0; at < places.length; at++) copy.z[places[at]] = values[at];
  return copy;
}

export function gathered(z: Float64Array, places: readonly number[]): Float64Array {
  const values = new Float64Array(places.length);
  for (let at = 0; at < places.length; at++) values[at] = z[places[at]];
  return values;
}

export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(upper, Math.max(lower, value));
}

export function isNear(one: Point, other: Point, places: readonly number[], share = 1e-6): boolean {
  return places.every((place) => Math.abs(one.z[place] - other.z[place]) <= share * (Math.abs(one.z[place]) + 1e-3));
}
