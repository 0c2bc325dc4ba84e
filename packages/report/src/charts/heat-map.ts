import { cell, type ScaleOptions } from "@observablehq/plot";
import { html, type Markup } from "../html/markup.ts";
import { areAlike, asGiven, extremesOf, NOISE, significant, spread } from "../html/numbers.ts";
import { INK, MUTED, type Picture } from "../html/picture.ts";
import { axisLabel, draw, framed, tick, WIDTH } from "./frame.ts";

const HEIGHT = 310;
const LEFT = 76;
const RAMP = { steps: 48, width: 4.5 };
const NO_VALUE = "#d5dae0";
const LOOSE = "#d3ecc8";
/** A finer grid is sampled, since each cell is an element of the file. */
const MOST_ACROSS = 50;
const MOST_TIPS = 900;

interface Side {
  readonly parameter: string;
  readonly description?: string;
  /** Rising. */
  readonly values: readonly number[];
}

export interface HeatMap {
  readonly title: string;
  readonly description?: string;
  readonly across: Side;
  readonly up: Side;
  /** NaN where no equilibrium was found. */
  valueAt(across: number, up: number): number;
  isLoose(across: number, up: number): boolean;
}

/** Where the values cross zero, a loss and a gain of one size are as dark as each other, and zero is white. */
function colourScale(least: number, most: number): ScaleOptions {
  const reach = Math.max(-least, most);
  if (Math.min(-least, most) > NOISE * reach) return { type: "linear", scheme: "rdbu", domain: [-reach, reach] };
  return {
    type: "linear",
    scheme: "viridis",
    domain: areAlike(least, most) ? [least - 1 - reach, most + 1 + reach] : [least, most],
  };
}

export function heatMap({ title, description, across, up, valueAt, isLoose }: HeatMap): Picture {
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
  const axis = ({ parameter, description, values }: Side, places: readonly number[]): ScaleOptions => ({
    ...{
      label: axisLabel(parameter, description, places === rows ? HEIGHT - 20 : WIDTH - LEFT),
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
    `${Number.isNaN(value) ? "No value" : significant(value)}\nat ${asGiven(across.values[x])}, ${asGiven(up.values[y])}`;
  const shared = { x: "x", y: "y", shapeRendering: "crispEdges", title: cells.length <= MOST_TIPS ? tip : undefined };
  const color = colourScale(least, most);
  const drawn = draw({
    ...{ width: WIDTH, height: HEIGHT, marginLeft: LEFT, marginRight: 22, marginTop: 4, marginBottom: 40 },
    x: axis(across, columns),
    y: { ...axis(up, rows), reverse: true },
    color,
    marks: [
      blanks.map(({ some, fill }) => cell(some, { ...shared, fill })),
      cell(coloured, { ...shared, fill: "value" }),
    ],
  });
  const colour = (step: number): string => drawn.scale("color")?.apply(least + (span * step) / (RAMP.steps - 1));
  const ramp = Array.from(
    { length: RAMP.steps },
    (_, step) => html`<rect x="${LEFT + step * RAMP.width}" y="18" \
width="${RAMP.width + 0.5}" height="10" fill="${colour(step)}"/>`,
  );
  const along = (value: number): number => LEFT + (span > 0 ? (value - least) / span : 0.5) * RAMP.steps * RAMP.width;
  const label = (value: number, y: number): Markup =>
    html`<text x="${along(value)}" y="${y}" text-anchor="middle">${significant(value)}</text>`;
  const ends = [
    (span > 0 ? [least, most] : [least]).map((value) => label(value, 42)),
    color.scheme === "rdbu" && html`${label(0, 12)}<path d="M${along(0)} 15v14" stroke="${INK}"/>`,
  ];
  const keys = blanks.map(
    ({ name, fill }, at) => html`<rect x="330" y="${18 + 15 * at}" width="14" height="10" fill="${fill}"/>\
<text x="349" y="${27 + 15 * at}" fill="${MUTED}">${name}</text>`,
  );
  return {
    title,
    svg: framed(title, drawn, { height: 46, marks: [coloured.length > 0 && [ramp, ends], keys] }, description),
  };
}
