import type { KnownLabels, Label } from "@clsc/dsl";
import { BARE_TOTAL, groupNamedIn, MEAN_NAME, TOTAL_NAME, UNMISTAKABLE_TOTAL } from "./names.ts";
import { Sum } from "./sums.ts";

/** A total that is out of date, or that counts a few things which are not listed, is within this share of the sum. */
const NEAR = 0.05;
const MOST_MEASURES = 30;
/** Of a total's numbers. The rest may be prices and shares, which do not add up. */
const SHARE_THAT_ADDS_UP = 1 / 4;

type Trial = (parts: Sum, value: number) => boolean;

/** The rows of a table, or the columns of a matrix. */
export interface Lines {
  /** One for each line: the empty text where it has none. */
  readonly labels: readonly Label[];
  /** Where a line has its numbers. */
  readonly measures: readonly number[];
  value(line: number, measure: number): number;
  /** Ways to tell which lines belong together, as those of one year do. */
  groupings(): readonly ((line: number) => string)[];
}

export interface NamedTotal {
  readonly label: Label;
  readonly lines: readonly number[];
  /** What shows it. A total that is only "near" the sum may well be an entry. */
  readonly evidence: "sum" | "mean" | "name" | "unlisted" | "near";
}

/** The lines that are called a total, or have no label, and that their numbers or the model's sets show to be one. */
export function namedTotals(lines: Lines, known: KnownLabels): NamedTotal[] {
  const candidates = new Map<Label, number[]>();
  const distinct = new Set(lines.labels);
  for (const label of distinct)
    if (label === "" || (typeof label === "string" && TOTAL_NAME.test(label) && !known.has(label)))
      candidates.set(label, []);
  if (candidates.size === 0) return [];
  for (const [line, label] of lines.labels.entries()) candidates.get(label)?.push(line);
  const partsOf = partsFinder(lines, (line) => candidates.has(lines.labels[line]));
  const last = lines.labels.length - 1;

  return [...candidates].flatMap(([label, own]): NamedTotal[] => {
    const text = String(label);
    const showing = (holds: Trial, share = SHARE_THAT_ADDS_UP): number[] =>
      own.filter((line) => {
        const trials = partsOf(line);
        const held = trials.filter(({ sums, value }) => sums.some((parts) => holds(parts, value)));
        return held.length > 0 && held.length >= share * trials.length;
      });
    const mostShow = (holds: Trial): boolean => 2 * showing(holds, 2 / 3).length > own.length;
    const sums = showing((parts, value) => parts.odds(value) > 0);
    const hasSeveralParts = showing((parts, value) => parts.nonZero > 1 && parts.odds(value) > 0).length > 0;
    if (label === "") return hasSeveralParts ? [{ label, lines: sums, evidence: "sum" }] : [];
    const found = (evidence: NamedTotal["evidence"]): NamedTotal[] => [{ label, lines: own, evidence }];
    if (hasSeveralParts && 2 * sums.length > own.length) return found("sum");
    const group = groupNamedIn(text);
    const namesGroup = group !== text && (distinct.has(group) || distinct.has(Number(group)));
    if (namesGroup || UNMISTAKABLE_TOTAL.test(text)) return found("name");
    const isLast = own.at(-1) === last;
    if (isLast && MEAN_NAME.test(text) && mostShow((parts, value) => parts.count > 1 && parts.hasMean(value))) {
      return found("mean");
    }
    if (!BARE_TOTAL.test(text)) return [];
    if (known.isComplete) return found("unlisted");
    const isNear = (parts: Sum, value: number): boolean =>
      parts.nonZero > 1 &&
      (Math.abs(value / parts.total - 1) <= NEAR ||
        (parts.nonZero > 2 &&
          ((value > parts.total && (isLast || text !== "Total")) || (isLast && parts.hasMean(value)))));
    return mostShow(isNear) ? found("near") : [];
  });
}

/** For each number of a candidate, the sums that it might be: of its group, or of the run of lines above or below. */
function partsFinder(
  lines: Lines,
  isCandidate: (line: number) => boolean,
): (line: number) => { readonly value: number; readonly sums: readonly Sum[] }[] {
  const measures = lines.measures.slice(0, MOST_MEASURES);
  const runs: number[] = [];
  let run = 0;
  for (const line of lines.labels.keys()) runs.push(isCandidate(line) ? ++run : run);
  const ofRun = (line: number): string => String(runs[line]);
  const groupings = lines.groupings();
  const totals = [...groupings, ofRun].map((groupOf) => {
    const sums = new Map<string, Sum[]>();
    for (const line of lines.labels.keys()) {
      if (isCandidate(line)) continue;
      const group = groupOf(line);
      const own = sums.get(group) ?? measures.map(() => new Sum());
      for (const [at, measure] of measures.entries()) own[at].add(lines.value(line, measure));
      sums.set(group, own);
    }
    return sums;
  });
  return (line) => {
    // Unless there are several totals, two rows that happen to stand above one show nothing.
    const beside = [runs[line] - 1, runs[line]]
      .map((each) => totals[groupings.length].get(String(each)))
      .filter((sums) => run > 1 || sums?.some(({ nonZero }) => nonZero > 2));
    const groups = [...groupings.map((groupOf, at) => totals[at].get(groupOf(line))), ...beside];
    return measures
      .map((measure, at) => ({ value: lines.value(line, measure), sums: groups.flatMap((sums) => sums?.[at] ?? []) }))
      .filter(({ value }) => Math.abs(value) > 0);
  };
}
