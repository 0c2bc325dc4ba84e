import type { DrawSummary, Share } from "@clsc/analysis";
import { gridY, rectY, ruleX, ruleY, text } from "@observablehq/plot";
import { barChart } from "../charts/bars.ts";
import { draw, framed, tick, WIDTH } from "../charts/frame.ts";
import { colourKey } from "../charts/key.ts";
import { BLUE, INK, MUTED, type Picture } from "../html/picture.ts";

const PALE = "#a9c6e6";
const MOST_SHARES = 12;
/** Two labels nearer than this share of the axis would run into each other. */
const CROWDED = 0.13;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

export function histogramChart(title: string, summary: DrawSummary, description?: string): Picture {
  const { from, to, counts } = summary.histogram ?? { from: 0, to: 1, counts: [] };
  const edge = (at: number): number => from + (at * (to - from)) / counts.length;
  const bins = counts.map((count, at) => ({ from: edge(at), to: edge(at + 1), share: count / summary.count }));
  const marks = Object.entries({ median: "0.5", "5%": "0.05", "95%": "0.95" }).map(([label, level]) => ({
    label,
    at: summary.quantiles[level] ?? from,
  }));
  const labelled = marks.filter(({ at }, place) => place === 0 || Math.abs(at - marks[0].at) > CROWDED * (to - from));
  const drawn = draw({
    ...{ width: WIDTH, height: 210, marginLeft: 48, marginRight: 32, marginTop: 22, marginBottom: 28 },
    x: { label: null, ticks: 5, tickFormat: tick },
    y: { label: null, nice: true, ticks: 4, tickSize: 0, tickFormat: (share: number) => `${tick(100 * share)}%` },
    marks: [
      gridY({ ticks: 4 }),
      rectY(bins, { x1: "from", x2: "to", y: "share", fill: PALE, insetLeft: 0.5, insetRight: 0.5 }),
      ruleY([0]),
      ruleX(marks.slice(0, 1), { x: "at", stroke: INK }),
      ruleX(marks.slice(1), { x: "at", stroke: MUTED, strokeDasharray: "4 3" }),
      text(labelled, { x: "at", text: "label", frameAnchor: "top", dy: -15, fill: MUTED }),
    ],
  });
  return { title, svg: framed(title, drawn, undefined, description) };
}

export function sharesChart(title: string, shares: Readonly<Record<string, Share>>, description?: string): Picture {
  const within = (share: number | null): number => Math.min(1, Math.max(0, share ?? 0));
  const bars = Object.entries(shares)
    .sort(([, a], [, b]) => within(b.total) - within(a.total))
    .slice(0, MOST_SHARES)
    .map(([label, { first, total }]) => ({
      label,
      layers: [
        { value: within(total), colour: PALE },
        { value: within(first), colour: BLUE },
      ],
      text: `${percent(within(first))}, ${percent(within(total))}`,
    }));
  const legend = colourKey([
    ["by itself (first order)", BLUE],
    ["with the others (total)", PALE],
  ]);
  return barChart({ title, description, measure: "share of the variance", bars, reach: 1, format: percent, legend });
}
