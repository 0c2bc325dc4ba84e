import { finiteOrNull } from "../../solve/sizes.ts";
import type { Share } from "./api.ts";
import { deviationOf, errorOf, meanOf, replicatesOf, sortedOf, varies } from "./statistics.ts";

/**
 * Sobol's indices of each parameter, from a result's samples in the blocks of the design: the first-order index by
 * Saltelli's estimator of 2010, and the total one by Jansen's. A term counts only if its points have values.
 */
export function sharesOf([first, second, ...mixed]: readonly Float64Array[]): Share[] {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  const sorted = sortedOf(both);
  const mean = meanOf(sorted);
  if (!varies(sorted)) return mixed.map(() => ({ first: null, total: null, firstError: null, totalError: null }));

  const variance = deviationOf(sorted) ** 2;
  const spreads = first.map((value, draw) => ((value - mean) ** 2 + (second[draw] - mean) ** 2) / 2);
  const share = (terms: Float64Array): [value: number | null, error: number | null] => {
    const value = averageOf(terms) / variance;
    // The variance is an estimate too, and errs with the terms.
    const deviations = terms.map((term, draw) => (term - value * spreads[draw]) / variance);
    return [finiteOrNull(value), finiteOrNull(errorOf(replicatesOf(deviations).map(averageOf)))];
  };
  return mixed.map((sample) => {
    const [own, firstError] = share(sample.map((value, draw) => (second[draw] - mean) * (value - first[draw])));
    const [total, totalError] = share(sample.map((value, draw) => (value - first[draw]) ** 2 / 2));
    return { first: own, total, firstError, totalError };
  });
}

function averageOf(sample: Float64Array): number {
  let [sum, count] = [0, 0];
  for (const value of sample) {
    if (Number.isNaN(value)) continue;
    sum += value;
    count++;
  }
  return sum / count;
}
