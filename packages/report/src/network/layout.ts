import type { Tier, Trade } from "../series.ts";
import { Drift } from "./drift.ts";
import type { Lane } from "./lanes.ts";
import { type Link, nodeNames } from "./links.ts";

/** In pixels. */
const HEADING = 24;
const LEAST_SLOT = 14;
const GAP = 8;

/** A bar for an agent or a group, or the unseen place where a flow passes a tier that it skips. */
export interface Node {
  readonly column: number;
  readonly tier?: Tier;
  /** Its place in its tier. */
  readonly place: number;
  readonly names: readonly string[];
  taken: number;
  given: number;
  readonly drifts: { readonly taken: Drift; readonly given: Drift };
  top: number;
}

/** One step of a link, between neighbouring columns. */
export interface Ribbon {
  readonly link: Link;
  readonly from: Node;
  readonly to: Node;
  fromTop: number;
  toTop: number;
}

export interface Graph {
  readonly lane: Lane;
  readonly columns: readonly (readonly Node[])[];
  readonly ribbons: readonly Ribbon[];
}

export function throughput({ taken, given }: Node): number {
  return Math.max(taken, given);
}

export function isLoose({ taken, given, drifts }: Node): boolean {
  return (taken > given ? drifts.taken : drifts.given).moves;
}

/** A link with no more than the `least` volume gets no ribbon. */
export function graphOf(lane: Lane, links: readonly Link[], least: number): Graph {
  const node = (column: number, tier?: Tier, place = 0, names: readonly string[] = []): Node => {
    return {
      column,
      tier,
      place,
      names,
      taken: 0,
      given: 0,
      drifts: { taken: new Drift(), given: new Drift() },
      top: 0,
    };
  };
  const columns = lane.columns.map((tiers, column) =>
    tiers.flatMap((tier) => nodeNames(tier).map((names, place) => node(column, tier, place, names))),
  );
  const bars = columns.flat();
  const passages = new Map<Trade, Node[]>();
  const ribbons = links.flatMap((link) => {
    const { seller, buyer } = link.trade;
    const from = bars.find(({ tier, place }) => tier === seller.tier && place === link.from) as Node;
    const to = bars.findLast(({ tier, place }) => tier === buyer.tier && place === link.to) as Node;
    from.drifts.given.include(link.drift);
    to.drifts.taken.include(link.drift);
    if (link.volume <= least) return [];
    if (!passages.has(link.trade)) {
      const skipped = Array.from({ length: to.column - from.column - 1 }, (_, step) => node(from.column + step + 1));
      for (const passage of skipped) columns[passage.column].push(passage);
      passages.set(link.trade, skipped);
    }
    const route = [from, ...(passages.get(link.trade) ?? []), to];
    return route.slice(1).map((next, step): Ribbon => {
      route[step].given += link.volume;
      next.taken += link.volume;
      return { link, from: route[step], to: next, fromTop: 0, toTop: 0 };
    });
  });
  return { lane, columns, ribbons };
}

export function fullestColumn({ columns }: Graph): number {
  return Math.max(0, ...columns.map((nodes) => nodes.reduce((total, node) => total + throughput(node), 0)));
}

/** Stacks each column about the middle, and each node's ribbons in the order of their other ends. Gives the height. */
export function arrange({ columns, ribbons }: Graph, pixelsPerUnit: number): number {
  const heights = columns.map((nodes) => {
    let used = 0;
    for (const node of nodes) {
      const bar = throughput(node) * pixelsPerUnit;
      const slot = Math.max(bar, LEAST_SLOT);
      if (node.tier !== undefined && node.place === 0) used += HEADING;
      node.top = used + (slot - bar) / 2;
      used += slot + GAP;
    }
    return used - GAP;
  });
  const height = Math.max(...heights);
  for (const node of columns.flat()) node.top += (height - heights[node.column]) / 2;

  for (const [end, other, top] of [
    ["from", "to", "fromTop"],
    ["to", "from", "toTop"],
  ] as const) {
    const filled = new Map<Node, number>();
    // At a passage the ribbons keep their links' order, so that both halves meet.
    const rank = (ribbon: Ribbon): number => (ribbon[end].tier === undefined ? 0 : ribbon[other].top);
    const inOrder = (a: Ribbon, b: Ribbon): number =>
      rank(a) - rank(b) || a.link.from - b.link.from || a.link.to - b.link.to;
    for (const ribbon of ribbons.toSorted(inOrder)) {
      const node = ribbon[end];
      const spare = throughput(node) - (end === "from" ? node.given : node.taken);
      ribbon[top] = filled.get(node) ?? node.top + (spare * pixelsPerUnit) / 2;
      filled.set(node, ribbon[top] + ribbon.link.volume * pixelsPerUnit);
    }
  }
  return height;
}
