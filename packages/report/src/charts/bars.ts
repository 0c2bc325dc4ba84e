import { displayWidth } from "@clsc/dsl";
import { barX, gridX, ruleX, text } from "@observablehq/plot";
import { clipped } from "../html/markup.ts";
import { extremesOf } from "../html/numbers.ts";
import type { Picture } from "../html/picture.ts";
import { draw, framed, LETTER, tick, WIDTH } from "./frame.ts";

const ROW = 24;

export interface Bar {
  readonly label: string;
  /** Drawn from 0, each over the one before. */
  readonly layers: readonly { readonly value: number; readonly colour: string }[];
  /** Stands in a column to the right. */
  readonly text: string;
}

export interface BarChart {
  readonly title: string;
  readonly description?: string;
  /** What a bar's length measures. */
  readonly measure: string;
  readonly bars: readonly Bar[];
  /** The axis reaches at least this far. */
  readonly reach?: number;
  readonly format?: (value: number) => string;
  readonly legend?: Parameters<typeof framed>[2];
}

/** Bars from the top down, in the order given. */
export function barChart({ title, description, measure, bars, reach = 0, format = tick, legend }: BarChart): Picture {
  const labels = bars.map(({ label }) => clipped(label, 24));
  const layers = bars.flatMap((bar, place) => bar.layers.map((layer) => ({ ...layer, place })));
  const widest = (texts: readonly string[]): number => LETTER * Math.max(3, ...texts.map(displayWidth));
  const [marginLeft, marginRight] = [22 + widest(labels), 34 + widest(bars.map((bar) => bar.text))];
  const drawn = draw({
    ...{ width: WIDTH, height: 48 + ROW * bars.length, marginLeft, marginRight, marginTop: 4, marginBottom: 44 },
    x: {
      ...{ label: measure, labelAnchor: "center", labelArrow: "none", tickFormat: format },
      ticks: Math.max(2, (WIDTH - marginLeft - marginRight) / 70),
      domain: extremesOf([0, reach, ...layers.map(({ value }) => value)]),
    },
    y: {
      ...{ type: "band", label: null, tickSize: 0, padding: 0.25, domain: [...bars.keys()] },
      tickFormat: (place: number) => labels[place],
    },
    color: { type: "identity" },
    marks: [
      gridX({ ticks: Math.max(2, (WIDTH - marginLeft - marginRight) / 70) }),
      barX(layers, { x1: 0, x2: "value", y: "place", fill: "colour" }),
      ruleX([0]),
      text(bars, { y: (_, place) => place, text: "text", frameAnchor: "right", dx: marginRight - 14 }),
    ],
  });
  return { title, svg: framed(title, drawn, legend, description) };
}
