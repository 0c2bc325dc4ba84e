import { Cone, type Edge, type Game, jumpsAt, Outlook, testAt } from "@clsc/dsl/inspect";
import type { Setting } from "../maximum/setting.ts";
import type { Form } from "../reply/own-problem.ts";

/** To either side of a kink, in scales, when its bend is measured. */
const ASIDE = 1e-5;
const ROUNDING = 1e-13;

/** Where a player's problem passes from one smooth piece to another. */
export interface Border {
  /** The abs, min, max or if. */
  readonly node: number;
  readonly gap: Form;
  /** Of the terms of the gap. */
  readonly size: number;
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
  for (const { node, test, own, ...rest } of found) {
    if (work > most) return { work };
    const step = node === test ? { jumps: false, work: 0 } : jumpsAt(graph, node, setting.scales);
    const bend = step.jumps ? undefined : bendAt(game, player, test, own, setting);
    work += step.work + (bend?.work ?? 0);
    borders.push({ node, ...rest, kind: bend === undefined ? "jump" : bend.isValley ? "valley" : "ridge" });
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
): Pick<Border, "size" | "key"> & { own: number[] } {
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
  return { size, own, key: unit > 0 ? `${own} ${line}` : `${terms[0].node} ${offset}` };
}

/** Crosses the border along one variable, and sees whether the slope of the whole Lagrangian falls there. */
function bendAt(
  game: Game,
  player: number,
  test: number,
  own: readonly number[],
  { scales }: Setting,
): { isValley: boolean; work: number } {
  const { graph, system } = game;
  const cone = new Cone(graph, test);
  const crossing = cone.cross(test, own, scales);
  if (crossing === undefined) return { isValley: own.length > 1, work: cone.work };
  const { place, value } = crossing;
  const aside = ASIDE * (scales[place] + Math.abs(value));
  if (own.length === 1 && (value - aside < system.lower[place] || value + aside > system.upper[place]))
    return { isValley: false, work: cone.work };

  const outlook = new Outlook(game, player, [place]);
  // A constraint that is slack now may bind elsewhere, so each counts by itself, whatever its dual.
  const signed = [{ node: outlook.loss, sign: 1 }, ...outlook.limits.map(({ node }) => ({ node, sign: -1 }))];
  const [far, before, on, after, beyond] = [-2, -1, 0, 1, 2].map((steps) => {
    outlook.tryMove([place], Float64Array.of(value + steps * aside - graph.values[place]));
    return signed.map(({ node, sign }) => sign * outlook.tried[node]);
  });
  const isValley = signed.some((_, at) => {
    const bend = (a: number[], b: number[], c: number[]): number => a[at] - 2 * b[at] + c[at];
    const smooth = Math.abs(bend(far, before, on)) + Math.abs(bend(on, after, beyond));
    return !(bend(before, on, after) >= -smooth - ROUNDING * Math.abs(on[at]));
  });
  return { isValley, work: cone.work + 5 * outlook.edges.length };
}
