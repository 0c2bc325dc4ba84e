import { cell, type ScaleOptions } from "@observablehq/plot";
import { html } from "../html/markup.ts";
import { largestOf, significant, spread } from "../html/numbers.ts";
import { MUTED, type Picture } from "../html/picture.ts";
import { draw, framed, tick } from "./frame.ts";

const WIDTH = 500;
const LEFT = 70;
const RAMP = { steps: 48, width: 5 };
const NO_VALUE = "#d5dae0";
/** A finer grid is sampled, since each cell is an element of the file. */
const MOST_ACROSS = 50;
const MOST_TIPS = 900;

export interface HeatMap {
  readonly title: string;
  /** Each with its values rising. */
  readonly across: { readonly parameter: string; readonly values: readonly number[] };
  readonly up: { readonly parameter: string; readonly values: readonly number[] };
  /** NaN where no equilibrium was found. */
  valueAt(across: number, up: number): number;
}

export function heatMap({ title, across, up, valueAt }: HeatMap): Picture {
  const [columns, rows] = [across, up].map(({ values }) => spread(values.length, MOST_ACROSS));
  const cells = columns.flatMap((x) => rows.map((y) => ({ x, y, value: valueAt(x, y) })));
  const solved = cells.map(({ value }) => value).filter(Number.isFinite);
  const [least, most] = solved.length > 0 ? [Math.min(...solved), Math.max(...solved)] : [0, 0];
  // Rounding must not be stretched into a pattern.
  const span = most - least > 1e-7 * largestOf(solved) && largestOf(solved) > 1e-9 ? most - least : 0;
  const axis = ({ parameter, values }: HeatMap["up"], places: readonly number[]): ScaleOptions => ({
    ...{ label: parameter, labelAnchor: "center", padding: 0, round: false, domain: places },
    ticks: places.filter((_, at) => at % Math.ceil(places.length / 8) === 0),
    tickFormat: (place: number): string => tick(Number(values[place].toPrecision(4))),
  });
  const tip = ({ x, y, value }: (typeof cells)[number]): string =>
    `${Number.isNaN(value) ? "No equilibrium found" : significant(value)}\nat ${significant(across.values[x])}, ${significant(up.values[y])}`;
  const drawn = draw({
    ...{ width: WIDTH, height: 310, marginLeft: LEFT, marginRight: 22, marginTop: 4, marginBottom: 40 },
    x: axis(across, columns),
    y: { ...axis(up, rows), reverse: true },
    color: { type: "linear", scheme: "viridis", domain: [0, 1], unknown: NO_VALUE },
    marks: [
      cell(cells, { x: "x", y: "y", fill: NO_VALUE, filter: ({ value }) => !Number.isFinite(value), title: tip }),
      cell(cells, {
        ...{ x: "x", y: "y", shapeRendering: "crispEdges", title: cells.length <= MOST_TIPS ? tip : undefined },
        fill: ({ value }) => (Number.isFinite(value) ? (span > 0 ? (value - least) / span : 0.5) : undefined),
      }),
    ],
  });
  const colour = (step: number): string => drawn.scale("color")?.apply(span > 0 ? step / (RAMP.steps - 1) : 0.5);
  const ramp = Array.from(
    { length: RAMP.steps },
    (_, step) => html`<rect x="${LEFT + step * RAMP.width}" y="6" \
width="${RAMP.width + 0.5}" height="10" fill="${colour(step)}"/>`,
  );
  const ends = [0, 0.5, 1].map(
    (share) => html`<text x="${LEFT + share * RAMP.steps * RAMP.width}" y="30" \
text-anchor="middle">${tick(Number((least + share * span).toPrecision(5)))}</text>`,
  );
  const failures =
    solved.length < cells.length &&
    html`<rect x="350" y="6" width="14" height="10" fill="${NO_VALUE}"/><text x="369" y="15" fill="${MUTED}">no equilibrium</text>`;
  return { title, svg: framed(title, drawn, { height: 34, marks: [ramp, ends, failures] }) };
}
