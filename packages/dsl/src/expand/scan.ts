import type { Running } from "./running.ts";

/** Each of `rows` takes in the partial total of the row `from`, times its own growth since then. */
export interface Round {
  readonly rows: Int32Array;
  readonly from: Int32Array;
}

/**
 * Brent and Kung's order for a running total, for those who need whole columns at once: about 2·log₂ n rounds, with 2n
 * additions in all. The growths of a row and its `from` multiply as their totals are joined.
 */
export function roundsOf({ order, links, before }: Running): Round[] {
  const lengths = new Int32Array(order.length).fill(1);
  for (let link = 0; link < before.length; link++) lengths[links.rows[link]] = lengths[before[link]] + 1;
  const round = (gap: number, joins: (length: number) => boolean): Round => {
    const places = order.map((_, at) => at).filter((at) => joins(lengths[order[at]]));
    return { rows: places.map((at) => order[at]), from: places.map((at) => order[at - gap]) };
  };
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  const gaps: number[] = [];
  for (let gap = 1; 2 * gap <= longest; gap *= 2) gaps.push(gap);
  return [
    ...gaps.map((gap) => round(gap, (length) => length % (2 * gap) === 0)),
    ...gaps.toReversed().map((gap) => round(gap, (length) => length > gap && length % (2 * gap) === gap)),
  ];
}
