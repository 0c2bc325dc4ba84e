import { type LoadedModel, largestOf, type SweepJson, type SweepPoint, type SweepSummary } from "@clsc/analysis";
import { listed } from "@clsc/dsl";
import { type Content, html, type Markup } from "../html/markup.ts";
import { alignedTo, count, counted, significant, spread } from "../html/numbers.ts";
import { noticesOf, type Page, pageHtml, type Section, sectionsOf } from "../html/page.ts";
import { DAGGER, figure } from "../html/picture.ts";
import { ELSEWHERE, MOST_ROWS, numberCell, table } from "../html/values.ts";
import { descriptionsOf, modelTexts, overridesText } from "../record.ts";
import { drawSweep } from "./charts.ts";
import { axesOf, looseElements, numberOf, resultsOf, valueAt } from "./read.ts";
import { sweepFacts } from "./tables.ts";

const MOST_COLUMNS = 24;
const COLUMNS_IN_VIEW = 7;

function chartsPart(sweep: SweepSummary, model?: LoadedModel): Markup | undefined {
  const { charts, constants, omitted } = drawSweep(sweep);
  if (charts.length + constants.length === 0) return undefined;
  const descriptions = descriptionsOf(model);
  const notes = [
    sweep.thresholds.length > 0 && "A dashed upright line marks a threshold.",
    looseElements(sweep.points).size > 0 && `A result marked ${DAGGER} is not unique at some point.`,
    constants.length > 0 && `The same wherever it is solved, and so not drawn: ${listed(constants, 12)}.`,
    omitted.length > 0 && `There is no room for ${listed(omitted, 12)}.`,
  ].filter((note) => note);
  const figures = charts.map((chart) =>
    figure(chart, [descriptions.get(chart.result), chart.note].filter((text) => text).join(" — ")),
  );
  return html`${notes.length > 0 && html`<p class="lead">${notes.join(" ")}</p>`}<div class="charts">${figures}</div>`;
}

function thresholdsPart({ thresholds }: SweepSummary): Markup | undefined {
  if (thresholds.length === 0) return undefined;
  const rows = thresholds
    .slice(0, MOST_ROWS)
    .map(({ at, message }) => html`<tr><th class="place">${significant(at, 8)}</th><td>${message}</td></tr>`);
  const cut =
    rows.length < thresholds.length && `The first ${rows.length} of ${count(thresholds.length)}. ${ELSEWHERE}`;
  return html`<div class="sheet">${table(html`<th>${thresholds[0].parameter}</th><th>as it rises past this value</th>`, rows)}\
${cut && html`<p class="note">${cut}</p>`}</div>`;
}

function pointsPart(sweep: SweepSummary): Markup | undefined {
  const { parameters, points } = sweep;
  if (points.length === 0) return undefined;
  const all = resultsOf(sweep).flatMap(({ elements }) => elements);
  const elements = all.slice(0, MOST_COLUMNS);
  const shown = spread(points.length, MOST_ROWS).map((at) => points[at]);
  const formats = elements.map((element) => alignedTo(largestOf(shown.map((point) => valueAt(point, element)))));
  const cells = (point: SweepPoint): Content => {
    if (point.status !== "solved")
      return html`<td class="unsolved" colspan="${elements.length || 1}">${point.error ?? `No equilibrium found (${point.status})`}</td>`;
    return elements.map((element, at) =>
      element in point.values
        ? numberCell(formats[at](valueAt(point, element)), point.notUnique?.includes(element) ?? false)
        : html`<td></td>`,
    );
  };
  const place = ({ at }: SweepPoint): Markup[] =>
    parameters.map(({ name }) => html`<th class="place">${significant(numberOf(at[name]), 12)}</th>`);
  const body = table(
    [
      parameters.map(({ name }) => html`<th>${name}</th>`),
      elements.map((name) => html`<th class="number">${name}</th>`),
    ],
    shown.map((point) => html`<tr>${place(point)}${cells(point)}</tr>`),
  );
  const hint = elements.length > COLUMNS_IN_VIEW && html`<p class="note hint">Scroll sideways for more columns.</p>`;
  const cuts = [
    shown.length < points.length && `${shown.length} of the ${count(points.length)} points, evenly spread. `,
    elements.length < all.length && `The first ${elements.length} of ${count(all.length)} columns. `,
  ].filter((cut) => cut);
  return html`<div class="sheet">${body}${hint}${cuts.length > 0 && html`<p class="note">${cuts}${ELSEWHERE}</p>`}</div>`;
}

function partsOf(sweep: SweepSummary, model?: LoadedModel): Page["sections"] {
  return [
    ["Charts", chartsPart(sweep, model)],
    ["Thresholds", thresholdsPart(sweep)],
    ["Points", pointsPart(sweep)],
  ];
}

/** For another page to show inside an element of the class `clsc-report`. The model gives the descriptions. */
export function sweepSections(sweep: SweepSummary, model?: LoadedModel): Section[] {
  return sectionsOf(partsOf(sweep, model));
}

export function sweepPage(sweep: SweepJson, model?: LoadedModel): string {
  const { status, points, shard } = sweep;
  const unsolved = points.filter((point) => point.status !== "solved").length;
  const ranges = axesOf(sweep).map(({ parameter, values }) => {
    const [least, most] = [values[0], values[values.length - 1]].map((value) => significant(value));
    return values.length === 1 ? `${parameter} = ${least}` : `${parameter} from ${least} to ${most}`;
  });
  const share = shard === undefined ? "" : ` (part ${shard.part} of ${shard.of})`;
  return pageHtml({
    title: `${sweep.model.name}: sweep`,
    ...modelTexts(model),
    status: {
      text: { solved: "Solved", incomplete: `${count(unsolved)} not solved`, interrupted: "Interrupted" }[status],
      failed: status !== "solved",
      detail: `${counted(points.length, "point")}${share}, with ${listed(ranges, 12)}`,
    },
    overrides: overridesText(sweep),
    notices: noticesOf(sweep.warnings),
    sections: partsOf(sweep, model),
    facts: sweepFacts(sweep),
  });
}
