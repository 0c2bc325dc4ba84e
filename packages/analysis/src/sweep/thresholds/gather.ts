import { listed } from "@clsc/dsl";
import type { SweepSummary, Threshold, ThresholdChange } from "../api.ts";
import type { Crossing } from "./search.ts";

type Change = ThresholdChange["change"];

/** Crossings nearer than this, relative to their value, are one threshold. */
const SAME = 1e-8;
const MOST_NAMED = 4;

/** In the order in which a message gives them. */
const CHANGES: Readonly<Record<Change, { readonly one: string; readonly many: string; readonly undoes?: Change }>> = {
  overtakes: { one: "overtakes", many: "overtake" },
  jumps: { one: "jumps", many: "jump" },
  "starts-binding": { one: "starts to bind", many: "start to bind", undoes: "stops-binding" },
  "stops-binding": { one: "stops binding", many: "stop binding", undoes: "starts-binding" },
  "leaves-lower-bound": {
    one: "leaves its lower bound",
    many: "leave their lower bounds",
    undoes: "reaches-lower-bound",
  },
  "leaves-upper-bound": {
    one: "leaves its upper bound",
    many: "leave their upper bounds",
    undoes: "reaches-upper-bound",
  },
  "reaches-lower-bound": {
    one: "reaches its lower bound",
    many: "reach their lower bounds",
    undoes: "leaves-lower-bound",
  },
  "reaches-upper-bound": {
    one: "reaches its upper bound",
    many: "reach their upper bounds",
    undoes: "leaves-upper-bound",
  },
  "reaches-kink": { one: "reaches its kink", many: "reach their kinks", undoes: "leaves-kink" },
  "leaves-kink": { one: "leaves its kink", many: "leave their kinks", undoes: "reaches-kink" },
  "crosses-kink": { one: "crosses its kink", many: "cross their kinks" },
};

export function isChange(text: unknown): boolean {
  return typeof text === "string" && Object.hasOwn(CHANGES, text);
}

/**
 * A threshold at a point of the sweep is found in part by the step on either side, so crossings are joined here.
 * One at either end of the sweep has been seen from one side only, and is left out.
 */
export function gathered(
  { name, values }: SweepSummary["parameters"][number],
  crossings: readonly Crossing[],
): Threshold[] {
  const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= SAME * Math.abs(a);
  const ends = [Math.min, Math.max].map((pick) => values.reduce((most, value) => pick(most, value)));
  const groups: Crossing[][] = [];
  for (const crossing of crossings.toSorted((a, b) => a.at - b.at)) {
    const last = groups.at(-1);
    if (last !== undefined && isSame(last[0].at, crossing.at)) last.push(crossing);
    else groups.push([crossing]);
  }
  return groups.flatMap((group) => {
    const at = group.map((each) => each.at).reduce((best, each) => (`${each}`.length < `${best}`.length ? each : best));
    const changes = netOf(group.flatMap((each) => each.changes));
    if (changes.length === 0 || at < ends[0] || at > ends[1] || ends.some((end) => isSame(at, end))) return [];
    const results = group.find((each) => each.at === at)?.values;
    return [{ at, parameter: name, message: sentenceOf(changes), changes, ...(results && { values: results }) }];
  });
}

/** A change may have been found twice. One that is undone at the same value is none, but a kink has then been crossed. */
function netOf(changes: readonly ThresholdChange[]): ThresholdChange[] {
  const distinct = new Map(changes.map((each) => [`${each.change} ${each.name}${each.other ?? ""}`, each]));
  return [...distinct.values()].flatMap((each): ThresholdChange[] => {
    if (!distinct.has(`${CHANGES[each.change].undoes} ${each.name}`)) return [each];
    return each.change === "reaches-kink" ? [{ ...each, change: "crosses-kink" }] : [];
  });
}

function sentenceOf(changes: readonly ThresholdChange[]): string {
  const clauses = Object.entries(CHANGES).flatMap(([kind, { one, many }]) => {
    if (kind === "overtakes") return changes.flatMap(({ name, other }) => (other ? `${name} ${one} ${other}` : []));
    const names = changes.filter(({ change }) => change === kind).map(({ name }) => name);
    return names.length === 0 ? [] : `${listed(names, MOST_NAMED)} ${names.length === 1 ? one : many}`;
  });
  return clauses.join("; ");
}
