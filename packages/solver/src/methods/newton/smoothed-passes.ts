// The smoothed map's other passes over the variables.
import type { SparsePattern } from "../../problem.ts";
import { NEWTON } from "../../settings.ts";
import type { Projection } from "./smoothed-projection.ts";

/** Adds weight·F to the gaps. Returns the sum of their scaled squares. */
export function closeGaps(input: Projection & { f: Float64Array }, from: number, to: number): number {
  const { scale, weight, f, gap } = input;
  let squares = 0;
  for (let i = from; i < to; i++) {
    const unit = 1 / scale[i];
    const whole = gap[i] + weight[i] * f[i];
    gap[i] = whole;
    squares += whole * unit * (whole * unit);
  }
  return squares;
}

/** The largest |x|/scale. */
export function extentOf({ x, scale }: Projection, from: number, to: number): number {
  let extent = 0;
  for (let i = from; i < to; i++) {
    const size = Math.abs(x[i]) * (1 / scale[i]);
    if (size > extent) extent = size;
  }
  return extent;
}

/** Turns the solution dx of the equations that `linearise` wrote into dz. */
export function recoverStep(
  input: Projection & SparsePattern & { entries: Float64Array; dx: Float64Array; stiffness: number },
  from: number,
  to: number,
): void {
  const { lower, upper, weight, gap, slope, dz, dx, rowStart, columns, entries, stiffness } = input;
  for (let i = from; i < to; i++) {
    if (slope[i] > NEWTON.flat) dz[i] = (dx[i] - dz[i]) / slope[i];
    else if (lower[i] === upper[i]) dz[i] = 0;
    else {
      let change = 0;
      for (let p = rowStart[i], end = rowStart[i + 1]; p < end; p++) change += entries[p] * dx[columns[p]];
      dz[i] = (1 - stiffness) * dx[i] - gap[i] - weight[i] * change;
    }
  }
}

export function advance({ z, dz, step }: Projection & { step: number }, from: number, to: number): void {
  for (let i = from; i < to; i++) z[i] += step * dz[i];
}
