import type { LoadedModel, SweepJson, SweepSummary } from "@clsc/analysis";
import { listed } from "@clsc/dsl";
import { drawParts } from "../draws/parts.ts";
import { type Content, html, type Markup } from "../html/markup.ts";
import { count, counted, toldApart } from "../html/numbers.ts";
import { noticesOf, type Page, pageHtml, type Section, sectionsOf } from "../html/page.ts";
import { studiedParameters } from "../html/parameters.ts";
import { DAGGER, figure } from "../html/picture.ts";
import { ELSEWHERE, MOST_ROWS, table } from "../html/values.ts";
import { descriptionsOf, modelTexts, overridesText } from "../record.ts";
import { scenarioParts } from "../scenarios/parts.ts";
import { drawSweep } from "./charts.ts";
import { sweepFacts } from "./facts.ts";
import { outlineOf } from "./outline.ts";
import { pointsPart } from "./points.ts";
import { looseElements } from "./read.ts";

/** A longer description is cut short in its chart, and so is given whole below it. */
const LONGEST_IN_CHART = 60;

function chartsPart(sweep: SweepSummary, model?: LoadedModel): Markup | undefined {
  const descriptions = descriptionsOf(model);
  const { charts, constants, omitted } = drawSweep(sweep, descriptions);
  if (charts.length + constants.length === 0) return undefined;
  const notes = [
    sweep.thresholds.length === 1 && "The dashed upright line marks the threshold.",
    sweep.thresholds.length > 1 && "Dashed upright lines mark the thresholds, numbered as in the table below.",
    looseElements(sweep.points).size > 0 && `A result marked ${DAGGER} is not unique at some point.`,
    constants.length > 0 && `The same wherever it is solved, and so not drawn: ${listed(constants, 12)}.`,
    omitted.length > 0 && `There is no room for ${listed(omitted, 12)}.`,
  ].filter((note) => note);
  const figures = charts.map((chart) => {
    const description = descriptions.get(chart.result) ?? "";
    return figure(
      chart,
      [description.length > LONGEST_IN_CHART && description, chart.note].filter((text) => text).join(" — "),
    );
  });
  return html`${notes.length > 0 && html`<p class="lead">${notes.join(" ")}</p>`}<div class="charts">${figures}</div>`;
}

function thresholdsPart({ thresholds }: SweepSummary): Markup | undefined {
  if (thresholds.length === 0) return undefined;
  const places = toldApart(thresholds.map(({ at }) => at));
  const number = (text: Content): Content => thresholds.length > 1 && html`<th class="place faint">${text}</th>`;
  const rows = thresholds
    .slice(0, MOST_ROWS)
    .map(
      ({ message }, at) =>
        html`<tr>${number(at + 1)}<th class="place">${places[at]}</th><td class="prose">${message}</td></tr>`,
    );
  const cut =
    rows.length < thresholds.length && `The first ${rows.length} of ${count(thresholds.length)}. ${ELSEWHERE}`;
  return html`<div class="sheet">${table(html`${number("")}<th>${thresholds[0].parameter}</th><th>as it rises past this value</th>`, rows)}\
${cut && html`<p class="note">${cut}</p>`}</div>`;
}

function partsOf(sweep: SweepSummary, model?: LoadedModel): Page["sections"] {
  if (sweep.scenarios !== undefined) return scenarioParts(sweep, descriptionsOf(model));
  if (sweep.draws !== undefined) return drawParts(sweep, descriptionsOf(model));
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
  const { noun, title, varied, detail } = outlineOf(sweep);
  const share = shard === undefined ? "" : ` (part ${shard.part} of ${shard.of})`;
  return pageHtml({
    title: `${sweep.model.name}: ${title}`,
    ...modelTexts(model),
    status: {
      text: { solved: "Solved", incomplete: `${count(unsolved)} not solved`, interrupted: "Interrupted" }[status],
      failed: status !== "solved",
      detail: `${counted(points.length, noun)}${share}, ${detail}`,
    },
    overrides: overridesText(sweep),
    notices: noticesOf(sweep.warnings),
    sections: [...partsOf(sweep, model), ["Parameters", studiedParameters(model, sweep, varied)]],
    facts: sweepFacts(sweep),
  });
}
