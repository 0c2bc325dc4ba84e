import type { Excerpt } from "./linearisation.ts";

/** In the excerpt's units. */
export interface Compromise {
  /** For each column. */
  readonly step: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each row, by how much it falls short after the step. */
  readonly shortfalls: Float64Array;
}

/** Requirements and bounds that no point meets together. */
export interface Conflict {
  readonly rows: readonly number[];
  readonly bounds: readonly { readonly place: number; readonly isUpper: boolean }[];
  /** Known only with a proof: for each row, the least by which it is missed where all the others hold. */
  readonly misses?: readonly number[];
}

/** The shortfalls, less those below a share of the largest, as weights on the rows. */
export interface Blend {
  readonly weights: Float64Array;
  /** For each column, the weighted sum of its slopes, and 0 where they cancel. */
  readonly slopes: Float64Array;
}

export function blendOf(excerpt: Excerpt, { shortfalls }: Compromise, dust: number, cancelled: number): Blend {
  const { columns, rowOf, columnOf } = excerpt;
  const largest = shortfalls.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const weights = shortfalls.map((value) => (Math.abs(value) > dust * largest ? value / largest : 0));
  const [net, gross] = [new Float64Array(columns.length), new Float64Array(columns.length)];
  for (let p = 0; p < rowOf.length; p++) {
    net[columnOf[p]] += weights[rowOf[p]] * excerpt.slopes[p];
    gross[columnOf[p]] += Math.abs(weights[rowOf[p]] * excerpt.slopes[p]);
  }
  return { weights, slopes: net.map((slope, k) => (Math.abs(slope) > cancelled * gross[k] ? slope : 0)) };
}

/**
 * Farkas's lemma: if a weighted sum of linear requirements is negative even at its best corner of the bounds, no point
 * meets them all. The sum is worked out afresh here, so the proof does not rest on the solve that found the weights.
 */
export function provenConflict(excerpt: Excerpt, compromise: Compromise): Conflict | undefined {
  const { asked, columns, at } = excerpt;
  for (const dust of [1e-5, 1e-9, 0]) {
    const { weights, slopes } = blendOf(excerpt, compromise, dust, 1e-7);
    let [best, size] = [0, 0];
    const add = (term: number): void => {
      best += term;
      size += Math.abs(term);
    };
    for (let k = 0; k < asked.length; k++) add(weights[k] * excerpt.constant(k));
    for (let k = 0; k < slopes.length && best < Infinity; k++)
      if (slopes[k] !== 0) add(slopes[k] * (slopes[k] > 0 ? compromise.upper : compromise.lower)[k]);
    if (!(best < -1e-10 * size)) continue;
    const involved = [...asked.keys()].filter((k) => weights[k] !== 0);
    return {
      rows: involved.map((k) => asked[k]),
      misses: involved.map((k) => (-best * at.rowUnits[asked[k]]) / Math.abs(weights[k])),
      bounds: columns.flatMap((place, k) => (slopes[k] === 0 ? [] : { place, isUpper: slopes[k] > 0 })),
    };
  }
  return undefined;
}
