import type { KeyColumn, Label } from "@clsc/dsl";
import { AGGREGATE_NAME } from "./names.ts";
import { isOddOneOut, isOneOfSeries } from "./series.ts";
import { Sum } from "./sums.ts";

/** The odds that a sum must have against chance: 70 beside 10, 20 and 40 is enough, but not 4 beside 1, 1 and 2. */
const LEAST_ODDS = 5;
/** One of three numbers is often the sum of the other two, and a label like p4 is seldom the total of p1 to p3. */
const LEAST_ODDS_IF_UNLIKELY = 1000;
/** The groups that are searched: those of the first, the middle and the last entry. */
const SEARCHED_GROUPS = 3;

export interface Figures {
  readonly keys: readonly KeyColumn[];
  readonly values: Float64Array;
}

export interface UnnamedTotal {
  readonly code: number;
  readonly cause: string;
}

/**
 * The labels of a key whose values are sums of its other labels' values, whatever they are called. Of a label that the
 * model's own list lacks, `isStranger` holds.
 */
export function unnamedTotals(table: Figures, key: number, isStranger: (label: Label) => boolean): UnnamedTotal[] {
  const { labels, codes } = table.keys[key];
  if (labels.length < 3) return [];
  const count = table.keys.length === 1 ? 1 : SEARCHED_GROUPS;
  const groups = Array.from({ length: count }, (_, n) =>
    groupAround(table, key, Math.floor((n * (codes.length - 1)) / Math.max(1, count - 1))),
  );
  for (const group of groups) {
    const found = sumIn(table, key, group, isStranger) ?? aggregateIn(table, key, group);
    if (found !== undefined) return found;
  }
  // Small numbers fall into runs by chance, but not into the same runs in each group.
  const [first, ...others] = groups.map((group) => subtotalsIn(table, key, group));
  const agree = others.every((other) => JSON.stringify(other) === JSON.stringify(first));
  return (agree ? first : undefined) ?? runningSumIn(table, key, groups[0]) ?? [];
}

/** The entries that differ from one only in this key. */
function groupAround({ keys, values }: Figures, key: number, seed: number): number[] {
  const others = keys.filter((_, other) => other !== key).map(({ codes }) => codes);
  const group: number[] = [];
  for (let entry = 0; entry < values.length; entry++) {
    if (others.every((codes) => codes[entry] === codes[seed])) group.push(entry);
  }
  return group;
}

/** One label is the sum of all the others: in this group, and in nearly every other that has it. */
function sumIn(
  { keys, values }: Figures,
  key: number,
  group: readonly number[],
  isStranger: (label: Label) => boolean,
): UnnamedTotal[] | undefined {
  const { labels, codes } = keys[key];
  const whole = group.reduce((sum, entry) => sum + values[entry], 0);
  const half = group.reduce((a, b) => (Math.abs(2 * values[b] - whole) < Math.abs(2 * values[a] - whole) ? b : a));
  if (!(Math.abs(whole / values[half] - 2) < 0.01)) return undefined;
  const code = codes[half];
  const groupOf = (entry: number): string => keys.map((each, other) => (other === key ? 0 : each.codes[entry])).join();
  const groups = new Map<string, { value: number; parts: Sum }>();
  for (const [entry, value] of values.entries())
    if (codes[entry] === code) groups.set(groupOf(entry), { value, parts: new Sum() });
  for (const [entry, value] of values.entries())
    if (codes[entry] !== code) groups.get(groupOf(entry))?.parts.add(value);
  const tried = [...groups.values()].filter(({ parts }) => parts.nonZero > 1);
  const held = tried.filter(({ value, parts }) => parts.odds(value) > 0);
  const odds = held.reduce((product, { value, parts }) => product * Math.max(1, parts.odds(value)), 1);
  // Shares of a whole often have a half among them.
  const areShares = [1, 100].some((all) => Math.abs(whole / all - 1) < 1e-9);
  const isLikely = held.some(({ parts }) => parts.nonZero > 2) && !isOneOfSeries(labels, code) && !areShares;
  const standsOut =
    isStranger(labels[code]) || (isOddOneOut(labels, code) && (code === 0 || code === labels.length - 1));
  const least = standsOut ? 2 : isLikely ? LEAST_ODDS : LEAST_ODDS_IF_UNLIKELY;
  const isShown = held.length >= 0.8 * tried.length && odds >= least;
  return isShown ? [{ code, cause: "is the sum of all the others" }] : undefined;
}

/** The entries fall wholly into runs, each with its sum before it or each with its sum after it. */
function subtotalsIn({ keys, values }: Figures, key: number, group: readonly number[]): UnnamedTotal[] | undefined {
  const { labels, codes } = keys[key];
  // A grand total may stand at either end.
  for (const entries of [group, group.toReversed()].flatMap((order) => [order, order.slice(1), order.slice(0, -1)])) {
    const heads: number[] = [];
    let [next, odds, runs] = [0, 1, 0];
    while (next < entries.length && odds > 0) {
      const value = values[entries[next]];
      heads.push(codes[entries[next++]]);
      const parts = new Sum();
      while (next < entries.length && parts.total < value && parts.odds(value) === 0)
        parts.add(values[entries[next++]]);
      while (next < entries.length && values[entries[next]] === 0) next++;
      odds *= parts.nonZero > 1 ? parts.odds(value) : Math.sign(parts.odds(value));
      if (parts.nonZero > 1) runs++;
    }
    const isLikely = !heads.some((code) => isOneOfSeries(labels, code));
    if (runs > 1 && odds >= (isLikely ? LEAST_ODDS ** 2 : LEAST_ODDS_IF_UNLIKELY ** 2)) {
      return heads.sort((a, b) => a - b).map((code) => ({ code, cause: "is the sum of the rows beside it" }));
    }
  }
  return undefined;
}

/** A total with a few more rows below it, such as its shares. */
function runningSumIn({ keys, values }: Figures, key: number, group: readonly number[]): UnnamedTotal[] | undefined {
  if (keys.length > 1) return undefined;
  const { labels, codes } = keys[key];
  const parts = new Sum();
  for (const entry of group) {
    const isLikely = parts.nonZero > 2 && parts.count > group.length / 2 && parts.odds(values[entry]) > LEAST_ODDS + 1;
    if (isLikely && !isOneOfSeries(labels, codes[entry]))
      return [{ code: codes[entry], cause: "is the sum of the rows above it" }];
    parts.add(values[entry]);
  }
  return undefined;
}

function aggregateIn({ keys, values }: Figures, key: number, group: readonly number[]): UnnamedTotal[] | undefined {
  const { labels, codes } = keys[key];
  const isAggregate = (entry: number): boolean => AGGREGATE_NAME.test(String(labels[codes[entry]]));
  const largest = group.reduce((a, b) => (values[b] > values[a] ? b : a));
  if (group.length < 5 || !isAggregate(largest)) return undefined;
  return group.filter(isAggregate).map((entry) => ({ code: codes[entry], cause: "is a group of countries" }));
}
