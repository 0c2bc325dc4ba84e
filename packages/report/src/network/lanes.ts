import { type Tier, type Trade, totalOf } from "../series.ts";

/** Trades that can be drawn in one direction, since they form no cycle. */
export interface Lane {
  /** "within" is trade among the agents of one tier, which then stands at both ends. */
  readonly kind: "forward" | "return" | "within";
  readonly trades: readonly Trade[];
  /** The tiers, from the first sellers to the last buyers. */
  readonly columns: readonly (readonly Tier[])[];
}

/** The tiers that goods reach from `start`, nearest first. They go no further than `stop`. */
function downstream(trades: readonly Trade[], start: Tier, stop?: Tier): Tier[] {
  const reached = new Set([start]);
  for (const tier of reached) {
    for (const { seller, buyer } of tier === stop ? [] : trades) if (seller.tier === tier) reached.add(buyer.tier);
  }
  return [...reached];
}

function closesCycle(trades: readonly Trade[], { seller, buyer }: Trade): boolean {
  return downstream(trades, buyer.tier).includes(seller.tier);
}

/**
 * A model does not say which way is forward. On a loop, goods start at the tier that sends out most beyond what it
 * takes in, and end at the one that gains most from them by a revenue of its own: the consumers.
 */
function endsOfLoop(trades: readonly Trade[]): { source: Tier; sink: Tier } | undefined {
  const first = trades.find((trade) => closesCycle(trades, trade))?.seller.tier;
  if (first === undefined) return undefined;
  const loop = downstream(trades, first).filter((tier) => downstream(trades, tier).includes(first));
  const inner = trades.filter(({ seller, buyer }) => loop.includes(seller.tier) && loop.includes(buyer.tier));
  const volume = (tier: Tier, end: "seller" | "buyer"): number =>
    inner.reduce((total, trade) => total + (trade[end].tier === tier ? totalOf(trade.volume.values) : 0), 0);
  const surplus = (tier: Tier): number => volume(tier, "seller") - volume(tier, "buyer") || 0;
  const revenue = ({ accounts }: Tier): number =>
    accounts.reduce((total, { kind, amount }) => total + (kind === "revenue" ? totalOf(amount.values) : 0), 0) || 0;
  const [source, ...others] = loop.toSorted((a, b) => surplus(b) - surplus(a));
  const [sink] = others.reverse().sort((a, b) => revenue(b) - revenue(a));
  return { source, sink };
}

function columnsOf(trades: readonly Trade[]): Tier[][] {
  const ranks = new Map<Tier, number>();
  const rank = (tier: Tier): number => {
    const sellers = trades.filter(({ buyer }) => buyer.tier === tier).map(({ seller }) => seller.tier);
    if (!ranks.has(tier)) ranks.set(tier, Math.max(-1, ...sellers.map(rank)) + 1);
    return ranks.get(tier) ?? 0;
  };
  const columns: Tier[][] = [];
  for (const tier of new Set(trades.flatMap(({ seller, buyer }) => [seller.tier, buyer.tier]))) {
    const buyers = trades.filter(({ seller }) => seller.tier === tier).map(({ buyer }) => rank(buyer.tier));
    // A tier that only sells stands next to its first buyer.
    const column = rank(tier) > 0 ? rank(tier) : Math.min(...buyers) - 1;
    columns[column] = [...(columns[column] ?? []), tier];
  }
  return columns;
}

export function lanesOf(all: readonly Trade[]): Lane[] {
  const trades = all.filter(({ seller, buyer }) => seller.tier !== buyer.tier);
  const ends = endsOfLoop(trades);
  const chain = ends ? downstream(trades, ends.source, ends.sink).filter((tier) => tier !== ends.sink) : [];
  const afterUse = ends ? downstream(trades, ends.sink).filter((tier) => !chain.includes(tier)) : [];
  const groups: Trade[][] = [[]];
  for (const trade of trades.toSorted((a, b) => chain.indexOf(a.seller.tier) - chain.indexOf(b.seller.tier))) {
    const open = groups.slice(afterUse.includes(trade.seller.tier) ? 1 : 0).find((group) => !closesCycle(group, trade));
    if (open === undefined) groups.push([trade]);
    else open.push(trade);
  }
  const lanes = groups.map(
    (group, at): Lane => ({ kind: at === 0 ? "forward" : "return", trades: group, columns: columnsOf(group) }),
  );
  for (const tier of new Set(all.map(({ seller }) => seller.tier))) {
    const own = all.filter(({ seller, buyer }) => seller.tier === tier && buyer.tier === tier);
    lanes.push({ kind: "within", trades: own, columns: [[tier], [tier]] });
  }
  return lanes.filter((lane) => lane.trades.length > 0);
}
