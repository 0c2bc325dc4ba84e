import { finiteOrNull } from "../../solve/sizes.ts";
import type { Share } from "./api.ts";
import { errorOf, meanOf, replicatesOf, sortedOf, varies } from "./statistics.ts";

/** With fewer draws than this, the corrections would be fitted to noise. */
const FEWEST_CORRECTED = 32;

/**
 * Sobol's indices of each parameter, from a result's samples in the blocks of the design: the first-order index by
 * Saltelli's estimator of 2010, and the total one by Jansen's. A draw counts only if it has all three of its values.
 */
export function sharesOf([first, second, ...mixed]: readonly Float64Array[]): Share[] {
  const sorted = sortedOf(first);
  if (!varies(sorted)) return mixed.map(() => ({ first: null, total: null, firstError: null, totalError: null }));
  const mean = meanOf(sorted);
  return mixed.map((sample) => {
    const each = (term: (a: number, b: number, mixed: number) => number): Float64Array =>
      sample.map((value, draw) =>
        Number.isNaN(value + first[draw] + second[draw])
          ? Number.NaN
          : term(first[draw] - mean, second[draw] - mean, value - mean),
      );
    const spreads = each((a, b) => (a * a + b * b) / 2);
    const controls = [each((a, b) => a * b), each((a, b) => a * a - b * b), each((a, _, m) => m * m - a * a)];
    const [own, firstError] = ratioOf(
      each((a, b, m) => b * (m - a)),
      spreads,
      controls,
    );
    const [total, totalError] = ratioOf(
      each((a, _, m) => (m - a) ** 2 / 2),
      spreads,
      controls,
    );
    return { first: own, total, firstError, totalError };
  });
}

/**
 * The ratio of two means, and its standard error. The controls should average 0, so what they explain of the terms is
 * sampling error, and is taken out. That makes exact the share of a parameter that alone matters.
 */
function ratioOf(terms: Float64Array, spreads: Float64Array, controls: readonly Float64Array[]): (number | null)[] {
  const variance = averageOf(spreads);
  const rest = terms.length < FEWEST_CORRECTED ? (sample: Float64Array) => sample : unexplainedBy(controls);
  const [above, below] = [rest(terms), rest(spreads)];
  const ratio = averageOf(above) / averageOf(below);
  const deviations = above.map((term, draw) => (term - ratio * below[draw]) / variance);
  return [ratio, errorOf(replicatesOf(deviations).map(averageOf))].map(finiteOrNull);
}

/** Takes from a sample its regression on the controls, which are first made uncorrelated. */
function unexplainedBy(controls: readonly Float64Array[]): (sample: Float64Array) => Float64Array {
  const basis: Float64Array[] = [];
  const rest = (sample: Float64Array): Float64Array =>
    basis.reduce((left, control) => {
      const slope = covarianceOf(left, control) / covarianceOf(control, control);
      return left.map((value, draw) => value - slope * control[draw]);
    }, sample);
  for (const control of controls) {
    const own = rest(control);
    if (covarianceOf(own, own) > 1e-12 * covarianceOf(controls[0], controls[0])) basis.push(own);
  }
  return rest;
}

function covarianceOf(one: Float64Array, other: Float64Array): number {
  return averageOf(one.map((value, draw) => value * other[draw])) - averageOf(one) * averageOf(other);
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
