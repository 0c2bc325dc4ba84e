import type { Comparison, FitSummary } from "@clsc/analysis";
import { dot, gridY, lineY, ruleX, type ScaleOptions } from "@observablehq/plot";
import { axisLabel, draw, framed, LETTER, tick, WIDTH } from "../charts/frame.ts";
import { colourKey } from "../charts/key.ts";
import { clipped } from "../html/markup.ts";
import { significant, spread } from "../html/numbers.ts";
import { BLUE, MUTED, ORANGE, type Picture } from "../html/picture.ts";
import { meaningOf } from "../record.ts";

const MOST_DOTS = 1000;
/** With more than this the dots are small, and only the observations have them. */
const SPARSE = 40;
const MARGINS = { marginLeft: 62, marginRight: 28, marginTop: 12, marginBottom: 42 };
const ROOM = WIDTH - MARGINS.marginLeft - MARGINS.marginRight;

/** The parameter in which the rows differ, if there is just one and each row has a finite value of it. */
function soleCause({ scenarios }: FitSummary, rows: readonly Comparison[]): string | undefined {
  const sets = rows.map(({ row }) => scenarios[row].set);
  const names = [...new Set(sets.flatMap((set) => Object.keys(set)))];
  const varying = names.filter((name) => sets.some((set) => set[name] !== sets[0][name]));
  return varying.length === 1 && sets.every((set) => Number.isFinite(set[varying[0]])) ? varying[0] : undefined;
}

/** One result's observations and fitted values, along the parameter that was set or else in the table's order. */
export function fittedChart(fit: FitSummary, result: string, descriptions: ReadonlyMap<string, string>): Picture {
  const own = fit.comparisons.filter((each) => each.result === result);
  const rows = spread(own.length, MOST_DOTS).map((at) => own[at]);
  const cause = soleCause(fit, rows);
  const points = rows
    .map((each, place) => ({ ...each, x: cause === undefined ? place : fit.scenarios[each.row].set[cause] }))
    .sort((a, b) => a.x - b.x);
  const labels = rows.map(({ scenario }) => clipped(scenario, 14));
  const fitting = Math.floor(ROOM / (14 + LETTER * Math.max(...labels.map(({ length }) => length))));
  const across: ScaleOptions =
    cause === undefined
      ? {
          label: "scenario",
          ticks: [...labels.keys()].filter((place) => place % Math.ceil(labels.length / fitting) === 0),
          tickFormat: (place: number) => labels[place],
        }
      : { label: axisLabel(cause, meaningOf(descriptions, cause), ROOM), ticks: 6, tickFormat: tick };
  const isSparse = points.length <= SPARSE;
  const title = ({ scenario, observed, fitted }: Comparison): string =>
    `${scenario}: observed ${significant(observed)}, fitted ${significant(fitted)}`;
  const drawn = draw({
    ...{ width: WIDTH, height: 240, ...MARGINS },
    x: { labelAnchor: "center", labelArrow: "none", inset: 8, ...across },
    y: { label: null, nice: true, ticks: 5, tickSize: 0, tickFormat: tick },
    marks: [
      gridY({ ticks: 5 }),
      ruleX(points, { x: "x", y1: "observed", y2: "fitted", stroke: MUTED, strokeOpacity: 0.5 }),
      lineY(points, { x: "x", y: "fitted", stroke: BLUE, strokeWidth: 1.6 }),
      dot(isSparse ? points : [], { x: "x", y: "fitted", r: 2.4, fill: BLUE }),
      dot(points, { x: "x", y: "observed", r: isSparse ? 4 : 2, stroke: ORANGE, title }),
    ],
  });
  const legend = colourKey([
    ["observed", ORANGE],
    ["fitted", BLUE],
  ]);
  return { title: result, svg: framed(result, drawn, legend, meaningOf(descriptions, result)) };
}
