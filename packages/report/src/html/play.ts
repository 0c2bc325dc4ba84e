import type { MoverSearch, Search } from "@clsc/analysis";
import { parseElement } from "@clsc/dsl";
import { objectiveChart } from "../charts/objective.ts";
import { html, type Markup } from "./markup.ts";
import { count, NOISE, significant } from "./numbers.ts";
import { figure, type Picture } from "./picture.ts";
import { MOST_ROWS, numberCell, table } from "./values.ts";

const MOST_CHARTS = 12;

function chartsOf(mover: MoverSearch, descriptions: ReadonlyMap<string, string>): Picture[] {
  const { name, stage, sense, objective, decisions } = mover;
  return decisions.flatMap(({ name: decision, value, from, to, curve = [] }) => {
    // Past the range that was tried evenly there are only powers of ten, which would crowd the rest together.
    const shown = curve.filter(([at]) => at >= Math.min(from, value) && at <= Math.max(to, value));
    if (shown.length < 2) return [];
    return objectiveChart({
      title: `${name}, stage ${stage}`,
      measure: `its objective, which it ${sense}s`,
      decision,
      description: descriptions.get(parseElement(decision)?.name ?? decision),
      curve: shown.map(([at, worth]) => [at, worth ?? Number.NaN]),
      answer: [value, objective],
    });
  });
}

function rowOf({ name, stage, objective, trials, gain }: MoverSearch): Markup {
  const found = gain <= NOISE * Math.abs(objective) ? 0 : gain;
  const cells = [significant(objective), count(trials), significant(found)].map((text) => numberCell(text, false));
  return html`<tr><th class="place">${stage}</th><th class="prose">${name}</th>${cells}</tr>`;
}

/** Who moves when, how widely each mover's choices were searched, and what each would get by choosing otherwise. */
export function playPart(search: Search | undefined, descriptions: ReadonlyMap<string, string>): Markup | undefined {
  if (search === undefined || search.movers.length === 0) return undefined;
  const movers = search.movers.slice(0, MOST_ROWS);
  const charts = movers.slice(0, MOST_CHARTS).flatMap((mover) => chartsOf(mover, descriptions));
  const headings = ["objective", "choices tried", "largest gain found"].map(
    (name) => html`<th class="number">${name}</th>`,
  );
  const cuts = [
    movers.length < search.movers.length && `The first ${MOST_ROWS} of ${count(search.movers.length)} movers. `,
    charts.length > MOST_CHARTS && `The first ${MOST_CHARTS} charts.`,
  ].filter((cut) => cut);
  return html`<p class="lead">Each mover foresees the equilibrium of all that comes later, and all others move last. \
In a chart one decision changes and the later stages answer; the dot is the answer, and a gap is a choice that breaks a \
constraint or has no equilibrium. This is a search, not a proof.</p>\
<div class="stack"><div class="sheet">${table([html`<th>stage</th><th>mover</th>`, headings], movers.map(rowOf))}</div>\
<div class="charts">${charts.slice(0, MOST_CHARTS).map((chart) => figure(chart))}</div></div>\
${cuts.length > 0 && html`<p class="note">${cuts}</p>`}`;
}
