import type { SweepPoint, SweepSummary } from "@clsc/analysis";
import { listed } from "@clsc/dsl";
import { barChart } from "../charts/bars.ts";
import { galleryOf } from "../html/gallery.ts";
import { html } from "../html/markup.ts";
import { areAlike, count, significant } from "../html/numbers.ts";
import type { Page } from "../html/page.ts";
import { BLUE, DAGGER, ORANGE, type Picture } from "../html/picture.ts";
import { printedPart } from "../html/printed.ts";
import { ELSEWHERE } from "../html/values.ts";
import { meaningOf } from "../record.ts";
import { valueAt } from "../sweep/read.ts";
import { changeAt, comparisonsPrinted, elementsOf, percentAt, percentText } from "./tables.ts";

const MOST_SCENARIOS = 25;

/** Bars of the changes, which are often small beside the values. Where the first has no value, bars of the values. */
function chartOf(points: readonly SweepPoint[], element: string, description?: string): Picture {
  const [base] = points;
  const isChange = !Number.isNaN(changeAt(base, element));
  const bars = points.map((point) => {
    const [own, length] = [valueAt(point, element), (isChange ? changeAt : valueAt)(point, element)];
    const percent = percentText(percentAt(base, point, element));
    const mark = point.notUnique?.includes(element) ? DAGGER : "";
    return {
      label: point.name ?? "",
      layers: Number.isNaN(length) ? [] : [{ value: length, colour: length < 0 ? ORANGE : BLUE }],
      text: Number.isNaN(own) ? "none" : `${significant(own)}${mark}${percent && ` (${percent})`}`,
    };
  });
  return barChart({ title: element, description, measure: isChange ? "change from the first" : "value", bars });
}

export function scenarioParts(sweep: SweepSummary, descriptions: ReadonlyMap<string, string>): Page["sections"] {
  const points = sweep.points.slice(0, MOST_SCENARIOS);
  const isConstant = (element: string): boolean => {
    const values = points.map((point) => valueAt(point, element)).filter((value) => !Number.isNaN(value));
    return values.every((value) => areAlike(value, values[0]));
  };
  const elements = elementsOf(sweep);
  const constants = elements.filter(isConstant);
  const charts = galleryOf(
    elements.filter((element) => !isConstant(element)),
    (element) => chartOf(points, element, meaningOf(descriptions, element)),
    [constants.length > 0 && `The same in every scenario, and so not drawn: ${listed(constants, 12)}.`],
  );
  const tables = printedPart(comparisonsPrinted({ ...sweep, points }));
  const cut =
    points.length < sweep.points.length &&
    html`<p class="lead">The first ${MOST_SCENARIOS} of ${count(sweep.points.length)} scenarios. ${ELSEWHERE}</p>`;
  return [
    ["Side by side", tables && html`${cut}${tables}`],
    ["Charts", charts],
  ];
}
