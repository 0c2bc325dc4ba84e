import { dot } from "../../local/dot.ts";
import type { Columns, Trial } from "./problem.ts";

export const sumOfSquares = ({ residuals }: Trial): number => dot(residuals, residuals);

/** It neither overflows nor underflows where the squares would. */
export function norm(vector: Float64Array): number {
  const largest = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest && largest * Math.sqrt(vector.reduce((sum, value) => sum + (value / largest) ** 2, 0));
}

/** a + factor × b. */
export function plus(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  return a.map((value, at) => value + factor * b[at]);
}

/** start + columns × weights. */
export function combined(start: Float64Array, columns: Columns, weights: Float64Array): Float64Array {
  const sum = start.slice();
  for (const [at, column] of columns.entries())
    for (let row = 0; row < sum.length; row++) sum[row] += weights[at] * column[row];
  return sum;
}
