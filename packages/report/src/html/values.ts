import { greatest, largestOf } from "@clsc/analysis";
import { type Key, labelsAt, type Series } from "../series.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { alignedTo, count, extremesOf, significant } from "./numbers.ts";
import { DAGGER } from "./picture.ts";

/** A page is for reading. The other formats hold every value. */
export const MOST_ROWS = 200;
export const ELSEWHERE = "The .xlsx, .csv and .json files hold them all.";
const MOST_COLUMNS = 8;
const MOST_UNSCROLLED = 24;

export const NOT_UNIQUE = html`<abbr class="mark" title="Not unique: another equilibrium has another value here">${DAGGER}</abbr>`;

export function numberCell(text: string, notUnique: boolean, isFaint = text === "0"): Markup {
  return html`<td class="number${isFaint && " faint"}">${text}${notUnique && NOT_UNIQUE}</td>`;
}

/** A long one scrolls, and says so, since some systems hide their scroll bars. */
export function table(headings: Content, rows: readonly Markup[]): Markup {
  const isLong = rows.length > MOST_UNSCROLLED;
  return html`<div class="scroll${isLong && " long"}"><table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table></div>\
${isLong && html`<p class="note hint">Scroll for all ${count(rows.length)} rows.</p>`}`;
}

export function card(title: string, description: Content, body: Content): Markup {
  return html`<article class="card"><h3>${title}</h3>${description && html`<p class="note">${description}</p>`}${body}</article>`;
}

export function cards(some: readonly Markup[]): Markup | undefined {
  return some.length === 0 ? undefined : html`<div class="cards">${some}</div>`;
}

export function keyHeadings(keys: readonly Key[]): Markup[] {
  return keys.map(
    ({ index, set }) =>
      html`<th>${set}${keys.filter((key) => key.set === set).length > 1 && html` (<i>${index}</i>)`}</th>`,
  );
}

export function labelCells(keys: readonly Key[], element: number): Markup[] {
  return labelsAt({ keys }, element).map((label) => html`<th>${label}</th>`);
}

export function shownOf(shown: number, all: number, extent = ""): Markup {
  return html`<p class="note">The ${count(shown)} largest of ${count(all)}${extent}. ${ELSEWHERE}</p>`;
}

export interface Display {
  readonly heading?: string;
  /** Only these are listed. */
  readonly elements?: readonly number[];
  isFaint?(element: number): boolean;
}

/** Such as the links of a road network, which read better as a list than as a matrix that is mostly blank. */
function isSparse({ keys, values }: Series): boolean {
  return 2 * values.length < keys.reduce((size, { labels }) => size * labels.length, 1);
}

/** A short last index runs across the table. A long table is cut down to its largest values. */
export function seriesTable(series: Series, { heading = "value", elements, isFaint }: Display = {}): Markup {
  const { keys, values, notUnique } = series;
  const size = elements?.length ?? values.length;
  if (size === 0) return html`<p class="note">It has no elements.</p>`;
  const format = keys.length === 0 ? significant : alignedTo(largestOf(values));
  const cell = (at: number): Markup =>
    numberCell(format(values[at]), Boolean(notUnique?.[at]), isFaint?.(at) || undefined);
  const across = keys[keys.length - 1];
  const isCrossed =
    keys.length > 1 && elements === undefined && across.labels.length <= MOST_COLUMNS && !isSparse(series);
  if (isCrossed && size <= MOST_ROWS * across.labels.length) {
    const down = keys.slice(0, -1);
    const rows = new Map<string, { first: number; cells: Markup[] }>();
    for (const at of values.keys()) {
      const key = down.map(({ codes }) => codes[at]).join();
      const row = rows.get(key) ?? { first: at, cells: across.labels.map(() => html`<td></td>`) };
      row.cells[across.codes[at]] = cell(at);
      rows.set(key, row);
    }
    return table(
      [
        keyHeadings(down),
        across.labels.map(
          (label) =>
            html`<th class="number" title="${across.set}">${typeof label === "number" && html`<i>${across.index}</i> = `}${label}</th>`,
        ),
      ],
      [...rows.values()].map(({ first, cells }) => html`<tr>${labelCells(down, first)}${cells}</tr>`),
    );
  }
  const all = elements ?? values.keys();
  const shown = size > MOST_ROWS ? greatest(values, all, MOST_ROWS) : [...all];
  const extent = (): string => {
    const [least, most] = extremesOf(elements?.map((at) => values[at]) ?? values);
    return `, which run from ${format(least)} to ${format(most)}`;
  };
  const rows = shown.map((at) => html`<tr>${labelCells(keys, at)}${cell(at)}</tr>`);
  return html`${table([keyHeadings(keys), html`<th class="number">${heading}</th>`], rows)}${size > MOST_ROWS && shownOf(MOST_ROWS, size, extent())}`;
}

/** Single numbers as tiles, and the rest as tables. */
export function seriesCards(all: readonly Series[], others: readonly Markup[] = []): Markup | undefined {
  if (all.length + others.length === 0) return undefined;
  const tiles = all
    .filter(({ keys, values }) => keys.length === 0 && values.length === 1)
    .map(
      ({ name, description, values, notUnique }) => html`<div class="tile"><h3>${name}</h3>\
<p class="figure">${significant(values[0])}${Boolean(notUnique?.[0]) && NOT_UNIQUE}</p>${description && html`<p class="note">${description}</p>`}</div>`,
    );
  const tables = all
    .filter(({ keys }) => keys.length > 0)
    .map((series) => card(series.name, series.description, seriesTable(series)));
  return html`${tiles.length > 0 && html`<div class="tiles">${tiles}</div>`}${cards([...tables, ...others])}`;
}
