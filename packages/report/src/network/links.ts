import type { Label } from "@clsc/dsl";
import { labelsAt, type Tier, type Trade } from "../series.ts";
import { Drift } from "./drift.ts";

/** A tier with more agents than this is drawn as groups of neighbours. */
const MOST_AGENTS = 12;
const MOST_GROUPS = 8;
const MOST_GOODS = 16;

/** How many agents one node stands for. */
export function groupSize({ profit }: Tier): number {
  return profit.values.length <= MOST_AGENTS ? 1 : Math.ceil(profit.values.length / MOST_GROUPS);
}

/** The names of a tier's nodes. A group has those of its first and last agents. */
export function nodeNames(tier: Tier): string[][] {
  const { length } = tier.profit.values;
  const size = groupSize(tier);
  return Array.from({ length: Math.ceil(length / size) }, (_, node) => {
    const ends = new Set([node * size, Math.min(length, (node + 1) * size) - 1]);
    return [...ends].map((agent) => labelsAt(tier.profit, agent).join(", "));
  });
}

/** One product, period or the like. */
export interface Good {
  readonly set: string;
  readonly label: Label;
}

/** For each set that the flows are split by, its labels, and how many more there are than can be shown. */
export function goodsOf(trades: readonly Trade[]): { goods: Good[]; omitted: number }[] {
  const sets = new Map(trades.flatMap(({ goods }) => goods.map(({ set, labels }) => [set, labels] as const)));
  return [...sets]
    .filter(([, labels]) => labels.length > 1)
    .map(([set, labels]) => ({
      goods: labels.slice(0, MOST_GOODS).map((label) => ({ set, label })),
      omitted: Math.max(0, labels.length - MOST_GOODS),
    }));
}

/** All that one node sells to another by one flow. */
export interface Link {
  readonly trade: Trade;
  readonly from: number;
  readonly to: number;
  volume: number;
  payment: number;
  readonly drift: Drift;
}

/** A flow that is not split by the good's set has no links for it. */
export function linksOf(trade: Trade, good?: Good): Link[] {
  const { volume, price, seller, buyer } = trade;
  const key = trade.goods.find(({ set }) => set === good?.set);
  if (good !== undefined && key === undefined) return [];
  const code = good && key?.labels.indexOf(good.label);
  const [sellers, buyers] = [groupSize(seller.tier), groupSize(buyer.tier)];
  const links = new Map<number, Link>();
  volume.values.forEach((value, at) => {
    const isLoose = Boolean(volume.notUnique?.[at]);
    const isDrawn = (value > 0 || isLoose) && Number.isFinite(value) && seller.agents[at] >= 0 && buyer.agents[at] >= 0;
    if (!isDrawn || key?.codes[at] !== code) return;
    const from = Math.floor(seller.agents[at] / sellers);
    const to = Math.floor(buyer.agents[at] / buyers);
    const link = links.get(from * MOST_AGENTS + to) ?? { trade, from, to, volume: 0, payment: 0, drift: new Drift() };
    links.set(from * MOST_AGENTS + to, link);
    link.volume += value;
    link.payment += value * price.values[at];
    if (isLoose) for (const [other, shift] of trade.shifts.entries()) link.drift.add(other, shift[at]);
  });
  return [...links.values()];
}
