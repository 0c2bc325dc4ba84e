import { largestOf } from "@clsc/analysis";
import { barX, gridX, ruleX, text } from "@observablehq/plot";
import { clipped } from "../html/markup.ts";
import { significant } from "../html/numbers.ts";
import { BLUE, ORANGE, type Picture } from "../html/picture.ts";
import { draw, framed, tick } from "./frame.ts";

export const MOST_BARS = 25;

export interface Tornado {
  readonly title: string;
  /** What a bar's length measures. */
  readonly measure: string;
  readonly description?: string;
  readonly bars: readonly { readonly label: string; readonly value: number }[];
}

/** The longest bars, from the top down. */
export function tornado({ title, measure, description, bars: all }: Tornado): Picture {
  const bars = all
    .toSorted((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .slice(0, MOST_BARS)
    .map(({ label, value }, place) => ({ label: clipped(label, 36), value, place }));
  const reach = 1.4 * (largestOf(bars.map(({ value }) => value)) || 1);
  const figures = (sign: 1 | -1) =>
    text(
      bars.filter(({ value }) => value < 0 === sign < 0),
      {
        x: "value",
        y: "place",
        text: ({ value }) => significant(value),
        dx: 5 * sign,
        textAnchor: sign > 0 ? "start" : "end",
      },
    );
  const drawn = draw({
    ...{ width: 760, height: 48 + 22 * bars.length, marginRight: 30, marginTop: 6, marginBottom: 42 },
    marginLeft: 24 + 7 * Math.max(8, ...bars.map(({ label }) => label.length)),
    x: { label: measure, labelAnchor: "center", labelArrow: "none", domain: [-reach, reach], tickFormat: tick },
    y: { type: "band", label: null, tickSize: 0, padding: 0.25, tickFormat: (place: number) => bars[place].label },
    color: { type: "identity" },
    marks: [
      gridX(),
      barX(bars, { x: "value", y: "place", fill: ({ value }) => (value < 0 ? ORANGE : BLUE) }),
      ruleX([0]),
      figures(1),
      figures(-1),
    ],
  });
  return { title, svg: framed(title, drawn, undefined, description) };
}
