import {
  type Derivative,
  type LoadedModel,
  largestOf,
  type SensitivityJson,
  type SensitivitySummary,
} from "@clsc/analysis";
import { MOST_BARS, tornado } from "../charts/tornado.ts";
import { html, type Markup } from "../html/markup.ts";
import { asGiven, count, counted, NOISE, significant } from "../html/numbers.ts";
import { noticesOf, pageHtml } from "../html/page.ts";
import { figure } from "../html/picture.ts";
import { ELSEWHERE, MOST_ROWS, numberCell, table } from "../html/values.ts";
import { descriptionsOf, meaningOf, modelTexts, overridesText } from "../record.ts";
import { REASONS, sensitivityFacts } from "./tables.ts";

/** Elasticities can be compared across units. Where the result is 0 there are none, and derivatives stand in. */
function tornadoPart({ of, derivatives }: SensitivitySummary, descriptions: Map<string, string>): Markup | undefined {
  const isRelative = derivatives.some(({ elasticity }) => elasticity);
  const all = derivatives.map((each) => ({
    label: each.parameter,
    value: (isRelative ? each.elasticity : each.value) ?? 0,
  }));
  const least = NOISE * largestOf(all.map(({ value }) => value));
  const bars = all.filter(({ value }) => Math.abs(value) > least);
  if (bars.length === 0) return undefined;
  const measure = isRelative
    ? `Elasticity: % change in ${of} for a 1% change in the parameter`
    : `Change in ${of} for each unit of the parameter`;
  const notes = [
    bars.length > MOST_BARS && `The ${MOST_BARS} longest of ${count(bars.length)} bars. `,
    "They hold for small changes, up to the nearest threshold.",
    isRelative &&
      derivatives.some(({ at, value }) => at === 0 && value) &&
      " A parameter that is 0 has no bar, but its derivative is listed below.",
  ];
  return figure(tornado({ title: `What moves ${of}`, measure, description: meaningOf(descriptions, of), bars }), notes);
}

function derivativesPart({ derivatives }: SensitivitySummary, descriptions: Map<string, string>): Markup | undefined {
  if (derivatives.length === 0) return undefined;
  const shown = derivatives.slice(0, MOST_ROWS);
  const meaning = ({ parameter }: Derivative): string | undefined => meaningOf(descriptions, parameter);
  const isDescribed = shown.some(meaning);
  const number = (value: number | null, format: (value: number) => string = significant): Markup =>
    numberCell(value === null ? "" : format(value), false);
  const rows = shown.map((each) => {
    const { parameter, at, value, elasticity, reason } = each;
    const figures = reason
      ? html`<td class="number faint" colspan="2">none: ${REASONS[reason]}</td>`
      : [number(value), number(elasticity)];
    return html`<tr><th>${parameter}</th>${isDescribed && html`<td class="faint prose">${meaning(each)}</td>`}${number(at, asGiven)}${figures}</tr>`;
  });
  const headings = ["its value", "derivative", "elasticity"].map((name) => html`<th class="number">${name}</th>`);
  const cut =
    shown.length < derivatives.length && `The first ${MOST_ROWS} of ${count(derivatives.length)}. ${ELSEWHERE}`;
  return html`<div class="sheet">${table(html`<th>parameter</th>${isDescribed && html`<th></th>`}${headings}`, rows)}\
${cut && html`<p class="note">${cut}</p>`}</div>`;
}

export function sensitivityPage(sensitivity: SensitivityJson, model?: LoadedModel): string {
  const { status, of, value, derivatives, errors, warnings } = sensitivity;
  const failed = status !== "solved";
  return pageHtml({
    title: `${sensitivity.model.name}: sensitivity of ${of}`,
    ...modelTexts(model),
    status: {
      text: failed ? "No equilibrium found" : "Solved",
      failed,
      detail: !failed && `${of} = ${significant(value ?? Number.NaN)}, ${counted(derivatives.length, "parameter")}`,
    },
    overrides: overridesText(sensitivity),
    notices: noticesOf([...errors, ...warnings]),
    sections: [
      ["Tornado chart", tornadoPart(sensitivity, descriptionsOf(model))],
      ["Derivatives", derivativesPart(sensitivity, descriptionsOf(model))],
    ],
    facts: sensitivityFacts(sensitivity),
  });
}
