import type { Picture } from "../html/picture.ts";
import type { Trade } from "../series.ts";
import { drawNetwork } from "./draw.ts";
import { lanesOf } from "./lanes.ts";
import { fullestColumn, graphOf } from "./layout.ts";
import { type Good, goodsOf, linksOf } from "./links.ts";

/** The pixels that the fullest column's volume takes. */
const FULLEST = 190;
/** A link below this share of the largest is the solver's rounding. */
const NOISE = 1e-7;

export interface NetworkPicture extends Picture {
  /** Absent from the picture of everything together. */
  readonly good?: Good;
}

/** First all goods together, and then each alone. Those of one set share a scale, so that they can be compared. */
export function drawTrades(trades: readonly Trade[]): NetworkPicture[] {
  const lanes = lanesOf(trades.filter(({ volume }) => volume.values.length > 0));
  if (lanes.length === 0) return [];
  return [[undefined], ...goodsOf(trades).map(({ goods }) => goods)].flatMap((goods) => {
    const views = goods.map((good) => {
      const links = lanes.map((lane) => lane.trades.flatMap((trade) => linksOf(trade, good)));
      const least = NOISE * links.flat().reduce((largest, { volume }) => Math.max(largest, volume), 0);
      return { good, graphs: lanes.map((lane, at) => graphOf(lane, links[at], least)) };
    });
    const scale = FULLEST / (Math.max(...views.flatMap(({ graphs }) => graphs.map(fullestColumn))) || 1);
    return views.map(({ good, graphs }) => {
      const title = good === undefined ? "All flows" : `${good.set}: ${good.label}`;
      return { title, good, svg: drawNetwork(title, graphs, scale) };
    });
  });
}
