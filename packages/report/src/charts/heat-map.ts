import { cell, type ScaleOptions } from "@observablehq/plot";
import { html } from "../html/markup.ts";
import { areAlike, extremesOf, significant, spread } from "../html/numbers.ts";
import { MUTED, type Picture } from "../html/picture.ts";
import { draw, framed, tick } from "./frame.ts";

const WIDTH = 500;
const LEFT = 76;
const RAMP = { steps: 48, width: 5 };
const NO_VALUE = "#d5dae0";
const LOOSE = "#f6d9c4";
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
  isLoose(across: number, up: number): boolean;
}

export function heatMap({ title, across, up, valueAt, isLoose }: HeatMap): Picture {
  const [columns, rows] = [across, up].map(({ values }) => spread(values.length, MOST_ACROSS));
  const cells = columns.flatMap((x) => rows.map((y) => ({ x, y, value: valueAt(x, y), loose: isLoose(x, y) })));
  const solved = cells.filter(({ value }) => Number.isFinite(value));
  // A value that is not unique may be anything, and would use up the scale.
  const hasFirm = solved.some(({ loose }) => !loose);
  const coloured = solved.filter(({ loose }) => !(loose && hasFirm));
  const blanks = [
    { name: "no value", fill: NO_VALUE, some: cells.filter(({ value }) => !Number.isFinite(value)) },
    { name: "not unique", fill: LOOSE, some: solved.filter(({ loose }) => loose && hasFirm) },
  ].filter(({ some }) => some.length > 0);
  const [least, most] = extremesOf(coloured.map(({ value }) => value));
  const span = areAlike(least, most) ? 0 : most - least;
  const axis = ({ parameter, values }: HeatMap["up"], places: readonly number[]): ScaleOptions => ({
    ...{
      label: parameter,
      labelAnchor: "center",
      labelOffset: places === rows ? LEFT - 12 : 36,
      padding: 0,
      round: false,
      domain: places,
    },
    ticks: places.filter((_, at) => at % Math.ceil(places.length / 8) === 0),
    tickFormat: (place: number): string => tick(Number(values[place].toPrecision(4))),
  });
  const tip = ({ x, y, value }: (typeof cells)[number]): string =>
    `${Number.isNaN(value) ? "No value" : significant(value)}\nat ${significant(across.values[x])}, ${significant(up.values[y])}`;
  const shared = { x: "x", y: "y", shapeRendering: "crispEdges", title: cells.length <= MOST_TIPS ? tip : undefined };
  const drawn = draw({
    ...{ width: WIDTH, height: 310, marginLeft: LEFT, marginRight: 22, marginTop: 4, marginBottom: 40 },
    x: axis(across, columns),
    y: { ...axis(up, rows), reverse: true },
    color: { type: "linear", scheme: "viridis", domain: [0, 1] },
    marks: [
      blanks.map(({ some, fill }) => cell(some, { ...shared, fill })),
      cell(coloured, { ...shared, fill: ({ value }) => (span > 0 ? (value - least) / span : 0.5) }),
    ],
  });
  const colour = (step: number): string => drawn.scale("color")?.apply(span > 0 ? step / (RAMP.steps - 1) : 0.5);
  const ramp = Array.from(
    { length: RAMP.steps },
    (_, step) => html`<rect x="${LEFT + step * RAMP.width}" y="6" \
width="${RAMP.width + 0.5}" height="10" fill="${colour(step)}"/>`,
  );
  const ends = (span > 0 ? [0, 0.5, 1] : [0.5]).map(
    (share) => html`<text x="${LEFT + share * RAMP.steps * RAMP.width}" y="30" \
text-anchor="middle">${tick(Number((least + share * span).toPrecision(5)))}</text>`,
  );
  const keys = blanks.map(
    ({ name, fill }, at) => html`<rect x="370" y="${6 + 15 * at}" width="14" height="10" fill="${fill}"/>\
<text x="389" y="${15 + 15 * at}" fill="${MUTED}">${name}</text>`,
  );
  return { title, svg: framed(title, drawn, { height: 34, marks: [coloured.length > 0 && [ramp, ends], keys] }) };
}
