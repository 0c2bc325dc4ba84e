import { Cone, type Edge, type Game, jumpsAt, Outlook, TIE, testAt } from "@clsc/dsl/inspect";
import type { Setting } from "../maximum/setting.ts";
import type { Form } from "../reply/own-problem.ts";

/** To either side of a kink, in scales, when its bend is measured. */
const ASIDE = 1e-5;
/** Within this share of a gap's size a point is on the border. Beyond it, its formulas are surely those of one piece. */
export const MARGIN = 4 * TIE;
const ROUNDING = 1e-13;

/** Where a player's problem passes from one smooth piece to another. */
export interface Border {
  /** The abs, min, max or if. */
  readonly node: number;
  readonly gap: Form;
  /** The places that move the gap. */
  readonly own: readonly number[];
  /** Of the terms of the gap. */
  readonly size: number;
  /** Whether the equilibrium lies on it. */
  readonly isMet: boolean;
  readonly closed: Edge["closed"];
  /** A peak may lie beyond a jump or a valley. Beyond a ridge the profit only falls faster. */
  readonly kind: "jump" | "valley" | "ridge";
  /** The same for borders that coincide. */
  readonly key: string;
}

export function hasBorders({ graph, nodes }: Outlook): boolean {
  return nodes.some((node) => graph.operationOf(node)?.edge !== undefined);
}

/** It makes outlooks of its own. There are no borders if finding their kinds would take more than `most`. */
export function bordersOf(
  game: Game,
  player: number,
  places: readonly number[],
  setting: Setting,
  most: number,
): { borders?: Border[]; work: number } {
  const { graph } = game;
  const outlook = new Outlook(game, player, places);
  const moving = new Set([...places, ...outlook.nodes]);
  const found = outlook.nodes.flatMap((node) => {
    const test = testAt(graph, node) ?? (graph.operationOf(node)?.edge?.closed === 0 ? node : undefined);
    const gap = test !== undefined && moving.has(test) ? gapOf(outlook, test, moving) : undefined;
    if (test === undefined || gap === undefined || !Number.isFinite(gap.offset)) return [];
    const { closed } = graph.edgeOf(test);
    return [{ node, test, gap, closed, ...measured(outlook, gap, setting) }];
  });

  let work = 0;
  const borders: Border[] = [];
  for (const { test, ...border } of found) {
    if (work > most) return { work };
    const { node, own } = border;
    const step = node === test ? { jumps: false, work: 0 } : jumpsAt(graph, node, setting.scales);
    const bend = step.jumps ? undefined : bendAt(game, player, test, own, setting);
    work += step.work + (bend?.work ?? 0);
    borders.push({
      ...border,
      kind: bend === undefined ? "jump" : bend.sign < 0 || (bend.sign === 0 && places.length > 1) ? "valley" : "ridge",
    });
  }
  return { borders, work };
}

function gapOf({ graph }: Outlook, test: number, moving: ReadonlySet<number>): Form {
  const { offset, slopes } = graph.edgeOf(test);
  const terms = [...graph.childrenOf(test)].map((node, at) => ({ node, slope: slopes[at] }));
  return {
    offset: terms.reduce((sum, { node, slope }) => sum + (moving.has(node) ? 0 : slope * graph.values[node]), offset),
    terms: terms.filter(({ node }) => moving.has(node)),
  };
}

function measured(
  outlook: Outlook,
  { offset, terms }: Form,
  { scales }: Setting,
): Pick<Border, "size" | "key" | "own" | "isMet"> {
  const { values } = outlook.graph;
  const gradient = new Map<number, number>();
  let [value, size] = [offset, Math.abs(offset)];
  for (const { node, slope } of terms) {
    value += slope * values[node];
    size += Math.abs(values[node]) || 0;
    for (const [place, inner] of outlook.gradientOf(node))
      gradient.set(place, (gradient.get(place) ?? 0) + slope * inner);
  }
  const own = [...gradient.keys()].sort((a, b) => a - b);
  const slopes = own.map((place) => gradient.get(place) as number);
  for (const [at, place] of own.entries())
    size += Number.isFinite(slopes[at]) ? Math.abs(slopes[at]) * scales[place] : 0;
  const unit = Math.abs(slopes.find((slope) => slope !== 0) ?? Number.NaN);
  const line = [value, ...slopes].map((each) => (each / unit).toPrecision(10));
  return {
    size,
    own,
    isMet: Math.abs(value) <= MARGIN * size,
    key: unit > 0 ? `${own} ${line}` : `${terms[0].node} ${offset}`,
  };
}

/**
 * Crosses the border along one variable. The sign is that of the bend in the loss and the constraints there. It is 0
 * if none shows, as for a kink inside a branch that other variables have switched off.
 */
function bendAt(
  game: Game,
  player: number,
  test: number,
  own: readonly number[],
  { scales }: Setting,
): { sign: number; work: number } {
  const { graph, system } = game;
  const cone = new Cone(graph, test);
  const crossing = cone.cross(test, own, scales);
  if (crossing === undefined) return { sign: own.length > 1 ? 0 : 1, work: cone.work };
  const { place, value } = crossing;
  const aside = ASIDE * (scales[place] + Math.abs(value));
  if (own.length === 1 && (value - aside < system.lower[place] || value + aside > system.upper[place]))
    return { sign: 1, work: cone.work };

  const outlook = new Outlook(game, player, [place]);
  // A constraint that is slack now may bind elsewhere, so each counts by itself, whatever its dual.
  const signed = [{ node: outlook.loss, sign: 1 }, ...outlook.limits.map(({ node }) => ({ node, sign: -1 }))];
  const [far, before, on, after, beyond] = [-2, -1, 0, 1, 2].map((steps) => {
    outlook.tryMove([place], Float64Array.of(value + steps * aside - graph.values[place]));
    return signed.map(({ node, sign }) => sign * outlook.tried[node]);
  });
  const signs = signed.map((_, at) => {
    const bend = (a: number[], b: number[], c: number[]): number => a[at] - 2 * b[at] + c[at];
    const size = Math.abs(on[at]) + Math.abs(after[at] - before[at]) / ASIDE;
    const noise = Math.abs(bend(far, before, on)) + Math.abs(bend(on, after, beyond)) + ROUNDING * size;
    return Math.abs(bend(before, on, after)) <= noise ? 0 : bend(before, on, after) > 0 ? 1 : -1;
  });
  return { sign: signs.includes(-1) ? -1 : Math.max(...signs), work: cone.work + 5 * outlook.edges.length };
}
