import { dot, gridY, lineY, ruleX, type ScaleOptions, text } from "@observablehq/plot";
import { clipped, html, type Markup } from "../html/markup.ts";
import { areAlike, extremesOf, significant, spread } from "../html/numbers.ts";
import { BLUE, DAGGER, MUTED, ORANGE, type Picture } from "../html/picture.ts";
import { draw, framed, tick } from "./frame.ts";

const WIDTH = 500;
const COLOURS = [BLUE, ORANGE, "#2f855a", "#c53030", "#805ad5", "#0d9aa8", "#b7791f", "#d53f8c", "#4a5568", "#76a21e"];
export const MOST_LINES = COLOURS.length;
const MOST_DOTS = 40;
const MOST_LABELLED_THRESHOLDS = 4;
/** More points than pixels add only to the file's size. */
const MOST_POINTS = 1200;

export interface LineChart {
  readonly title: string;
  readonly parameter: string;
  /** Rising. */
  readonly xs: readonly number[];
  /** NaN leaves a gap. */
  readonly lines: readonly { readonly label: string; readonly ys: readonly number[]; readonly notUnique: boolean }[];
  readonly thresholds: readonly { readonly at: number; readonly text: string }[];
  /** Where no equilibrium was found. */
  readonly failures: readonly number[];
}

type Point = readonly [x: number, y: number];

/** Of each run of points it keeps the ends, the highest, the lowest and a gap, so that no spike is lost. */
function thinned(points: readonly Point[]): readonly Point[] {
  if (points.length <= MOST_POINTS) return points;
  const run = Math.ceil((4 * points.length) / MOST_POINTS);
  return Array.from({ length: Math.ceil(points.length / run) }, (_, at) => {
    const some = points.slice(at * run, (at + 1) * run);
    const sorted = some.filter(([, y]) => !Number.isNaN(y)).sort((a, b) => a[1] - b[1]);
    const kept = [some[0], some.at(-1), sorted[0], sorted.at(-1), some.find(([, y]) => Number.isNaN(y))];
    return some.filter((point) => kept.includes(point));
  }).flat();
}

/** A line that is flat but for rounding is drawn flat. */
function flatRange(ys: readonly number[]): [number, number] | undefined {
  const [least, most] = extremesOf(ys);
  const margin = areAlike(most, 0) ? 1 : Math.abs(most) / 10;
  return areAlike(least, most) ? [most - margin, most + margin] : undefined;
}

/** Lines that would hide one another become one, with all their labels. */
function merged(lines: LineChart["lines"]): LineChart["lines"] {
  const kept: LineChart["lines"][number][] = [];
  for (const line of lines) {
    const twin = kept.findIndex(
      ({ ys, notUnique }) =>
        notUnique === line.notUnique && ys.every((y, at) => Object.is(y, line.ys[at]) || areAlike(y, line.ys[at])),
    );
    if (twin < 0) kept.push(line);
    else kept[twin] = { ...kept[twin], label: `${kept[twin].label} = ${line.label}` };
  }
  return kept;
}

/** Values such as 1, 10, 100, 1000, most of which an even scale would crowd at one end. */
function isGeometric(xs: readonly number[]): boolean {
  const last = xs[xs.length - 1];
  return xs.length > 2 && xs[0] > 0 && last >= 100 * xs[0] && xs[Math.floor((xs.length - 1) / 2)] <= 0.15 * last;
}

function legendOf(lines: LineChart["lines"]): { height: number; marks: Markup[] } | undefined {
  if (lines.length === 1 && lines[0].label === "") return undefined;
  let [x, y] = [62, 15];
  const marks = lines.map(({ label, notUnique }, at) => {
    const name = clipped(label, 56) + (notUnique ? DAGGER : "");
    const width = 36 + 6.8 * name.length;
    if (x > 62 && x + width > WIDTH) [x, y] = [62, y + 17];
    x += width;
    return html`<path d="M${x - width} ${y - 4}h16" stroke="${COLOURS[at]}" stroke-width="2.5"/><text x="${x - width + 21}" y="${y}">${name}</text>`;
  });
  return { height: y + 6, marks };
}

export function lineChart(chart: LineChart): Picture {
  const { parameter, xs, thresholds, failures } = chart;
  const lines = merged(chart.lines);
  const legend = legendOf(lines);
  const series = lines.map(({ ys }) =>
    thinned(xs.map((x, at): Point => [x, Number.isFinite(ys[at]) ? ys[at] : Number.NaN])),
  );
  const labelled = thresholds.length <= MOST_LABELLED_THRESHOLDS ? thresholds : [];
  const domain = flatRange(series.flat().map(([, y]) => y));
  const across: ScaleOptions = isGeometric(xs)
    ? { type: "log", ticks: spread(xs.length, 7).map((at) => Number(xs[at].toPrecision(3))) }
    : { ticks: 6 };
  const drawn = draw({
    ...{ width: WIDTH, height: 250, marginLeft: 62, marginRight: 28, marginBottom: 40 },
    marginTop: labelled.length > 1 ? 30 : 18,
    x: { label: parameter, labelAnchor: "center", labelArrow: "none", tickFormat: tick, ...across },
    y: { label: null, nice: true, ticks: 5, tickSize: 0, tickFormat: tick, domain },
    marks: [
      gridY({ ticks: 5 }),
      ruleX(thresholds, {
        x: "at",
        stroke: MUTED,
        strokeDasharray: "4 3",
        title: "text",
        ariaDescription: "thresholds",
      }),
      labelled.map(({ at }, place) =>
        text([at], {
          x: at,
          text: () => significant(at, 6),
          frameAnchor: "top",
          dy: place % 2 ? -27 : -14,
          fill: MUTED,
        }),
      ),
      series.map((points, at) => {
        const { label, notUnique } = lines[at];
        const isAlone = (place: number): boolean =>
          [-1, 1].every((step) => Number.isNaN(points[place + step]?.[1] ?? Number.NaN));
        const title = ([x, y]: Point): string =>
          `${label} ${significant(y)} at ${parameter} = ${significant(x)}`.trim();
        return [
          lineY(points, {
            x: "0",
            y: "1",
            stroke: COLOURS[at],
            strokeWidth: 2,
            strokeDasharray: notUnique ? "5 4" : undefined,
          }),
          dot(
            points.filter((_, place) => points.length <= MOST_DOTS || isAlone(place)),
            { x: "0", y: "1", r: 2.6, fill: COLOURS[at], title },
          ),
        ];
      }),
      text(thinned(failures.map((x): Point => [x, 0])), {
        ...{ x: "0", text: () => "×", frameAnchor: "bottom", fill: "#c53030" },
        title: ([x]: Point) => `No equilibrium found at ${significant(x)}`,
      }),
    ],
  });
  const title = chart.title + (legend === undefined && lines[0].notUnique ? DAGGER : "");
  return { title: chart.title, svg: framed(title, drawn, legend) };
}
