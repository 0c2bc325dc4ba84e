import { finiteOrNull } from "../../solve/sizes.ts";
import type { SweepPoint } from "../api.ts";
import type { DrawSettings, DrawSummary, Statistics } from "./api.ts";
import { sharesOf } from "./shares.ts";
import { deviationOf, errorOf, meanOf, quantileOf, replicatesOf, sortedOf, varies } from "./statistics.ts";

const LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95];
const MOST_BINS = 40;

/** The distribution of each element. `parameters` are in the design's order. */
export function drawSummaries(
  { count, shares }: DrawSettings,
  parameters: readonly string[],
  points: readonly SweepPoint[],
): Record<string, DrawSummary> {
  const blocks = shares ? parameters.length + 2 : 1;
  const samples = new Map<string, Float64Array>();
  for (const { index, values } of points) {
    for (const element in values) {
      let sample = samples.get(element);
      if (sample === undefined) {
        sample = new Float64Array(blocks * count).fill(Number.NaN);
        samples.set(element, sample);
      }
      sample[index] = values[element] ?? Number.NaN;
    }
  }
  const summaries = [...samples].map(([element, sample]) => {
    const parts = Array.from({ length: blocks }, (_, block) => sample.subarray(block * count, (block + 1) * count));
    const indices = shares && Object.fromEntries(sharesOf(parts).map((share, at) => [parameters[at], share]));
    return [element, { ...summaryOf(parts[0]), ...(indices && { shares: indices }) }];
  });
  return Object.fromEntries(summaries);
}

function summaryOf(sample: Float64Array): DrawSummary {
  const sorted = sortedOf(sample);
  const replicates = replicatesOf(sample).map(sortedOf);
  return {
    ...statistics((estimate) => estimate(sorted)),
    standardErrors: statistics((estimate) => errorOf(replicates.map(estimate))),
    count: sorted.length,
    histogram: histogramOf(sorted),
  };
}

function statistics(figure: (estimate: (sorted: Float64Array) => number) => number): Statistics {
  const quantiles = LEVELS.map((level) => [level, finiteOrNull(figure((sorted) => quantileOf(sorted, level)))]);
  return {
    mean: finiteOrNull(figure(meanOf)),
    sd: finiteOrNull(figure((sorted) => (varies(sorted) || sorted.length < 2 ? deviationOf(sorted) : 0))),
    quantiles: Object.fromEntries(quantiles),
  };
}

function histogramOf(sorted: Float64Array): DrawSummary["histogram"] {
  if (sorted.length === 0) return null;
  const [from, to] = [sorted[0], sorted[sorted.length - 1]];
  if (!varies(sorted)) return { from, to, counts: [sorted.length] };
  // Rice's rule.
  const bins = Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt(sorted.length)));
  const counts = Array<number>(bins).fill(0);
  for (const value of sorted) counts[Math.min(bins - 1, Math.floor((bins * (value - from)) / (to - from)))]++;
  return { from, to, counts };
}
