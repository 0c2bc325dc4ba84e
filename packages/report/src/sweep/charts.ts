import type { SweepPoint, SweepSummary } from "@clsc/analysis";
import { heatMap } from "../charts/heat-map.ts";
import { lineChart, MOST_LINES } from "../charts/lines.ts";
import { areAlike, asGiven, count, extremesOf, spread, toldApart } from "../html/numbers.ts";
import { DAGGER, type Picture } from "../html/picture.ts";
import { meaningOf } from "../record.ts";
import { type Axis, axesOf, labelOf, looseElements, numberOf, type Result, resultsOf, valueAt } from "./read.ts";

const MOST_CHARTS = 24;

/** The description of a result or a parameter, or of the one that an element belongs to. */
type Meaning = (element: string) => string | undefined;

export interface SweepChart extends Picture {
  /** The name of the result that it shows. */
  readonly result: string;
  /** What it leaves out. */
  readonly note?: string;
}

/** The `most` elements whose values range widest, in their own order. */
function liveliest({ elements }: Result, points: readonly SweepPoint[], most: number): readonly string[] {
  if (elements.length <= most) return elements;
  const ranges = elements.map((element) => {
    const [least, most] = extremesOf(points.map((point) => valueAt(point, element)));
    return most - least;
  });
  const chosen = [...elements.keys()].sort((a, b) => ranges[b] - ranges[a]).slice(0, most);
  return chosen.sort((a, b) => a - b).map((at) => elements[at]);
}

function omission({ name, elements }: Result, shown: number): string | undefined {
  if (shown === elements.length) return undefined;
  return `Of the ${count(elements.length)} elements of ${name}, the ${shown === 1 ? "one that changes" : `${shown} that change`} most.`;
}

function lineCharts(
  sweep: SweepSummary,
  results: readonly Result[],
  { parameter }: Axis,
  meaning: Meaning,
): SweepChart[] {
  const place = ({ at }: SweepPoint): number => numberOf(at[parameter]);
  const points = sweep.points.filter((point) => Number.isFinite(place(point))).sort((a, b) => place(a) - place(b));
  if (points.length === 0) return [];
  const loose = looseElements(points);
  const places = toldApart(sweep.thresholds.map(({ at }) => at));
  const bendsOf = (element: string): [number, number][] =>
    sweep.thresholds.flatMap(({ at, values }) => {
      const value = values?.[element];
      return typeof value === "number" && !loose.has(element) ? [[at, value]] : [];
    });
  const shared = {
    parameter,
    xs: points.map(place),
    thresholds: sweep.thresholds.map(({ at, message }, place) => ({ at, text: `${places[place]}: ${message}` })),
    failures: points.filter(({ status }) => status !== "solved").map(place),
  };
  return results.map((result) => {
    const lines = liveliest(result, points, MOST_LINES).map((element) => ({
      label: labelOf(result, element),
      ys: points.map((point) => valueAt(point, element)),
      bends: bendsOf(element),
      notUnique: loose.has(element),
    }));
    const meanings = { result: meaning(result.name), parameter: meaning(parameter) };
    const picture = lineChart({ ...shared, title: result.name, meanings, lines });
    return { ...picture, result: result.name, note: omission(result, lines.length) };
  });
}

/** Further parameters cut the grid into slices, of which as many are drawn as there is room for. */
function heatMaps(
  sweep: SweepSummary,
  results: readonly Result[],
  axes: readonly Axis[],
  meaning: Meaning,
): SweepChart[] {
  const longest = axes.toSorted((a, b) => b.values.length - a.values.length).slice(0, 2);
  const [across, up] = axes.filter((axis) => longest.includes(axis));
  const others = axes.filter((axis) => !longest.includes(axis));
  const slices = new Map<string, Map<string, SweepPoint>>();
  for (const point of sweep.points) {
    const place = ({ parameter }: Axis): number => numberOf(point.at[parameter]);
    const name = others.map((axis) => `, ${axis.parameter} = ${asGiven(place(axis))}`).join("");
    slices.set(name, (slices.get(name) ?? new Map()).set(`${place(across)} ${place(up)}`, point));
  }
  const all = [...slices].map(([slice, points]) => {
    const at = (x: number, y: number): SweepPoint | undefined => points.get(`${across.values[x]} ${up.values[y]}`);
    return { slice, at };
  });
  const loose = looseElements(sweep.points);
  const total = results.reduce((sum, { elements }) => sum + elements.length, 0);
  const share = total * all.length <= MOST_CHARTS ? MOST_CHARTS : Math.floor(MOST_CHARTS / results.length);
  return results.flatMap((result) => {
    const elements = liveliest(result, sweep.points, share);
    const shown = spread(all.length, Math.floor(share / elements.length)).map((at) => all[at]);
    const cut = shown.length < all.length ? `${shown.length} of the grid's ${count(all.length)} slices.` : undefined;
    const note = [omission(result, elements.length), cut].filter((text) => text).join(" ") || undefined;
    return elements.flatMap((element) =>
      shown.map(({ slice, at }) => ({
        ...heatMap({
          title: element + (loose.has(element) ? DAGGER : "") + slice,
          description: meaning(element),
          across: { ...across, description: meaning(across.parameter) },
          up: { ...up, description: meaning(up.parameter) },
          valueAt: (x, y) => valueAt(at(x, y), element),
          isLoose: (x, y) => at(x, y)?.notUnique?.includes(element) ?? false,
        }),
        result: result.name,
        note,
      })),
    );
  });
}

export interface Drawing {
  readonly charts: SweepChart[];
  /** Elements with one value at every solved point, whose heat maps would be blank. */
  readonly constants: string[];
  /** Results for which there was no room. */
  readonly omitted: string[];
}

/** A line chart of each result, or a heat map of each element where two or more parameters change. */
export function drawSweep(sweep: SweepSummary, descriptions: ReadonlyMap<string, string>): Drawing {
  const meaning: Meaning = (element) => meaningOf(descriptions, element);
  const axes = axesOf(sweep);
  const changing = axes.filter(({ values }) => values.length > 1);
  const isGrid = changing.length > 1;
  const all = resultsOf(sweep);
  const isConstant = (element: string): boolean =>
    areAlike(...extremesOf(sweep.points.map((point) => valueAt(point, element))));
  const constants = new Set(isGrid ? all.flatMap(({ elements }) => elements.filter(isConstant)) : []);
  const lively = all
    .map(({ name, elements }) => ({ name, elements: elements.filter((element) => !constants.has(element)) }))
    .filter(({ elements }) => elements.length > 0);
  const results = lively.slice(0, MOST_CHARTS);
  return {
    charts: isGrid
      ? heatMaps(sweep, results, changing, meaning)
      : lineCharts(sweep, results, changing[0] ?? axes[0], meaning),
    constants: [...constants],
    omitted: lively.slice(MOST_CHARTS).map(({ name }) => name),
  };
}
