import { REPLICATES } from "./design.ts";

// A sample has a value for each draw, which is NaN where there is none. Its statistics are NaN where it has too few.

/** A sample whose range is below this share of its values varies only by the solver's rounding. */
const ROUNDING = 1e-8;

/** Its values, rising. */
export function sortedOf(sample: Float64Array): Float64Array {
  const sorted = sample.slice().sort();
  return sorted.subarray(0, sorted.findLastIndex((value) => !Number.isNaN(value)) + 1);
}

export function varies(sorted: Float64Array): boolean {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  return most - least > ROUNDING * Math.max(Math.abs(least), Math.abs(most));
}

/** Summed about the first value, so that equal values have just that mean. */
export function meanOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] - values[0];
  return values[0] + sum / values.length;
}

export function deviationOf(values: ArrayLike<number>): number {
  const mean = meanOf(values);
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += (values[at] - mean) ** 2;
  return values.length < 2 ? Number.NaN : Math.sqrt(sum / (values.length - 1));
}

/** Each of n values stands for the middle of its nth of the probability, as it does in an even design. */
export function quantileOf(sorted: Float64Array, level: number): number {
  const place = Math.min(Math.max(level * sorted.length - 0.5, 0), sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (place % 1) * (above - below);
}

/** The draws of each independent sequence. */
export function replicatesOf(sample: Float64Array): Float64Array[] {
  return Array.from({ length: REPLICATES }, (_, first) => {
    const own = new Float64Array(Math.max(0, Math.ceil((sample.length - first) / REPLICATES)));
    for (let at = 0; at < own.length; at++) own[at] = sample[first + at * REPLICATES];
    return own;
  });
}

/** The standard error of an estimate, from the same estimate in each replicate. */
export function errorOf(estimates: readonly number[]): number {
  const known = estimates.filter(Number.isFinite);
  return deviationOf(known) / Math.sqrt(known.length);
}
