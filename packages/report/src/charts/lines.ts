import { dot, gridY, lineY, ruleX, type ScaleOptions, text } from "@observablehq/plot";
import { clipped, html, type Markup } from "../html/markup.ts";
import { areAlike, asGiven, extremesOf, significant, spread } from "../html/numbers.ts";
import { BLUE, DAGGER, MUTED, ORANGE, type Picture } from "../html/picture.ts";
import { axisLabel, draw, framed, LETTER, tick, WIDTH } from "./frame.ts";

const MARGIN = { left: 66, right: 24 };
const COLOURS = [BLUE, ORANGE, "#2f855a", "#c53030", "#805ad5", "#0d9aa8", "#b7791f", "#d53f8c", "#4a5568", "#76a21e"];
export const MOST_LINES = COLOURS.length;
const MOST_DOTS = 40;
/** More points than pixels add only to the file's size. */
const MOST_POINTS = 1200;

type Point = readonly [x: number, y: number];

interface Line {
  readonly label: string;
  /** NaN leaves a gap. */
  readonly ys: readonly number[];
  /** Where it bends between two points. They are on the line, but have no dot. */
  readonly bends?: readonly Point[];
  readonly notUnique: boolean;
}

export interface LineChart {
  readonly title: string;
  /** What the result and the parameter mean. */
  readonly meanings?: { readonly result?: string; readonly parameter?: string };
  readonly parameter: string;
  /** Rising. */
  readonly xs: readonly number[];
  readonly lines: readonly Line[];
  /** Rising. */
  readonly thresholds: readonly { readonly at: number; readonly text: string }[];
  /** Where no equilibrium was found. */
  readonly failures: readonly number[];
}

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
  const kept: Line[] = [];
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

/** One threshold shows its value. Several are numbered, and those too near to be read apart share a label. */
function thresholdLabels({ thresholds, xs }: LineChart): { at: number; label: string }[] {
  if (thresholds.length === 1) return [{ at: thresholds[0].at, label: significant(thresholds[0].at) }];
  const along = isGeometric(xs) ? Math.log : (x: number): number => x;
  const pixels = (WIDTH - MARGIN.left - MARGIN.right) / (along(xs[xs.length - 1]) - along(xs[0]));
  const groups: { at: number; first: number; label: string }[] = [];
  for (const [place, { at }] of thresholds.entries()) {
    const last = groups.at(-1);
    const room = LETTER * (1 + 2 * String(place + 1).length);
    const isApart =
      last === undefined || pixels * (along(at) - along(last.at)) >= room + (last.label.includes("–") ? LETTER : 0);
    if (isApart) groups.push({ at, first: place + 1, label: String(place + 1) });
    else last.label = `${last.first}–${place + 1}`;
  }
  return groups;
}

function legendOf(lines: LineChart["lines"]): { height: number; marks: Markup[] } | undefined {
  if (lines.length === 1 && lines[0].label === "") return undefined;
  let [x, y] = [MARGIN.left, 15];
  const marks = lines.map(({ label, notUnique }, at) => {
    const name = clipped(label, 46) + (notUnique ? DAGGER : "");
    const width = 36 + 7 * name.length;
    if (x > MARGIN.left && x + width > WIDTH) [x, y] = [MARGIN.left, y + 17];
    x += width;
    return html`<path d="M${x - width} ${y - 4}h16" stroke="${COLOURS[at]}" stroke-width="2.5"/><text x="${x - width + 21}" y="${y}">${name}</text>`;
  });
  return { height: y + 6, marks };
}

export function lineChart(chart: LineChart): Picture {
  const { parameter, xs, thresholds, failures, meanings } = chart;
  const lines = merged(chart.lines);
  const legend = legendOf(lines);
  const series = lines.map(({ ys }) =>
    thinned(xs.map((x, at): Point => [x, Number.isFinite(ys[at]) ? ys[at] : Number.NaN])),
  );
  const domain = flatRange(series.flat().map(([, y]) => y));
  const across: ScaleOptions = isGeometric(xs)
    ? { type: "log", ticks: spread(xs.length, 7).map((at) => Number(xs[at].toPrecision(3))) }
    : { ticks: 6 };
  const drawn = draw({
    ...{
      width: WIDTH,
      height: 250,
      marginLeft: MARGIN.left,
      marginRight: MARGIN.right,
      marginTop: 18,
      marginBottom: 40,
    },
    x: {
      label: axisLabel(parameter, meanings?.parameter, WIDTH - MARGIN.left),
      labelAnchor: "center",
      labelArrow: "none",
      tickFormat: tick,
      ...across,
    },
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
      text(thresholdLabels(chart), { x: "at", text: "label", frameAnchor: "top", dy: -14, fill: MUTED }),
      series.map((points, at) => {
        const { label, notUnique, bends = [] } = lines[at];
        const isAlone = (place: number): boolean =>
          [-1, 1].every((step) => Number.isNaN(points[place + step]?.[1] ?? Number.NaN));
        const title = ([x, y]: Point): string => `${label} ${significant(y)} at ${parameter} = ${asGiven(x)}`.trim();
        return [
          lineY(
            [...points, ...bends].sort(([a], [b]) => a - b),
            {
              x: "0",
              y: "1",
              stroke: COLOURS[at],
              strokeWidth: 2,
              strokeDasharray: notUnique ? "5 4" : undefined,
            },
          ),
          dot(
            points.filter((_, place) => points.length <= MOST_DOTS || isAlone(place)),
            { x: "0", y: "1", r: 2.6, fill: COLOURS[at], title },
          ),
        ];
      }),
      text(thinned(failures.map((x): Point => [x, 0])), {
        ...{ x: "0", text: () => "×", frameAnchor: "bottom", fill: "#c53030" },
        title: ([x]: Point) => `No equilibrium found at ${asGiven(x)}`,
      }),
    ],
  });
  const title = chart.title + (legend === undefined && lines[0].notUnique ? DAGGER : "");
  return { title: chart.title, svg: framed(title, drawn, legend, meanings?.result) };
}
