import { largestOf, type SweepPoint, type SweepSummary } from "@clsc/analysis";
import { displayWidth } from "@clsc/dsl";
import { type Content, html, type Markup } from "../html/markup.ts";
import { alignedTo, asGiven, count, spread } from "../html/numbers.ts";
import { ELSEWHERE, MOST_ROWS, numberCell, table } from "../html/values.ts";
import { labelOf, numberOf, type Result, resultsOf, valueAt } from "./read.ts";

const MOST_COLUMNS = 24;
/** In characters: what a table can hold on a sheet of A4, and what the space between two columns takes. */
const PAGE_WIDTH = 84;
const GAP = 3;

interface Column {
  readonly result: Result;
  readonly element: string;
  readonly format: (value: number) => string;
  readonly width: number;
}

function columnOf(result: Result, element: string, points: readonly SweepPoint[]): Column {
  const values = points.map((point) => valueAt(point, element));
  const format = alignedTo(largestOf(values));
  const heading = Math.max(displayWidth(labelOf(result, element)), displayWidth(result.name) / result.elements.length);
  return { result, element, format, width: GAP + Math.max(heading, ...values.map((value) => format(value).length)) };
}

/** Runs of columns that each fit `room`. A result that could stand whole in the next table is not divided. */
function pagesOf(columns: readonly Column[], room: number): Column[][] {
  const widthOf = (some: readonly Column[]): number => some.reduce((sum, { width }) => sum + width, 0);
  const pages: Column[][] = [[]];
  for (const column of columns) {
    const page = pages[pages.length - 1];
    const whole = widthOf(columns.filter(({ result }) => result === column.result));
    const needed = page.at(-1)?.result !== column.result && whole <= room ? whole : column.width;
    if (page.length > 0 && widthOf(page) + needed > room) pages.push([column]);
    else page.push(column);
  }
  return pages;
}

/** A result's name stands once, over the labels of its elements. */
function headingsOf(keys: readonly string[], columns: readonly Column[]): Markup {
  const rows = columns.some(({ result, element }) => element !== result.name) ? 2 : 1;
  const names = [...new Set(columns.map(({ result }) => result))].map((result) => {
    const span = columns.filter((column) => column.result === result).length;
    return result.elements[0] === result.name
      ? html`<th class="number" rowspan="${rows}">${result.name}</th>`
      : html`<th class="group" colspan="${span}"><span>${result.name}</span></th>`;
  });
  const labels = columns.map(
    ({ result, element }) => element !== result.name && html`<th class="number">${labelOf(result, element)}</th>`,
  );
  return html`${keys.map((key) => html`<th rowspan="${rows}">${key}</th>`)}${names}${rows > 1 && html`</tr><tr>${labels}`}`;
}

function cellsOf(point: SweepPoint, columns: readonly Column[]): Content {
  if (point.status !== "solved")
    return html`<td class="unsolved" colspan="${columns.length || 1}">${point.error ?? `No equilibrium found (${point.status})`}</td>`;
  return columns.map(({ element, format }) =>
    element in point.values
      ? numberCell(format(valueAt(point, element)), point.notUnique?.includes(element) ?? false)
      : html`<td></td>`,
  );
}

/** A row for each point. Columns that would not fit a printed page go on in further tables. */
export function pointsPart(sweep: SweepSummary): Markup | undefined {
  const { parameters, points } = sweep;
  if (points.length === 0) return undefined;
  const shown = spread(points.length, MOST_ROWS).map((at) => points[at]);
  const all = resultsOf(sweep).flatMap((result) => result.elements.map((element) => ({ result, element })));
  const columns = all.slice(0, MOST_COLUMNS).map(({ result, element }) => columnOf(result, element, shown));
  const keys = parameters.map(({ name }) => name);
  const place = ({ at }: SweepPoint): Markup[] =>
    keys.map((key) => html`<th class="place">${asGiven(numberOf(at[key]))}</th>`);
  const room = keys.reduce((left, key) => left - GAP - Math.max(6, displayWidth(key)), PAGE_WIDTH);
  const tables = pagesOf(columns, room).map((some) =>
    table(
      headingsOf(keys, some),
      shown.map((point) => html`<tr>${place(point)}${cellsOf(point, some)}</tr>`),
    ),
  );
  const cuts = [
    shown.length < points.length && `${shown.length} of the ${count(points.length)} points, evenly spread. `,
    columns.length < all.length && `The first ${columns.length} of ${count(all.length)} columns. `,
  ].filter((cut) => cut);
  return html`<div class="stack">${tables.map((each) => html`<div class="sheet">${each}</div>`)}</div>\
${cuts.length > 0 && html`<p class="note">${cuts}${ELSEWHERE}</p>`}`;
}
