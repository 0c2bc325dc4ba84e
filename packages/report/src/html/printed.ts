import type { Printed } from "../files/latex.ts";
import { html, type Markup } from "./markup.ts";
import { count } from "./numbers.ts";
import { DAGGER } from "./picture.ts";
import { ELSEWHERE, MOST_ROWS, numberCell, table } from "./values.ts";

function sheetOf({ header, rows, keys, details, note }: Printed): Markup {
  const headings = header.map((name, at) =>
    at < keys ? html`<th>${name}</th>` : html`<th class="number">${name}</th>`,
  );
  const cell = (text: string, at: number): Markup =>
    at < keys ? html`<th>${text}</th>` : numberCell(text.replace(DAGGER, ""), text.endsWith(DAGGER));
  const shown = rows
    .slice(0, MOST_ROWS)
    .map((row) => html`<tr${details?.has(row) && html` class="detail"`}>${row.map(cell)}</tr>`);
  const notes = [
    note,
    shown.length < rows.length && `The first ${MOST_ROWS} of ${count(rows.length)} rows. ${ELSEWHERE}`,
  ];
  const said = notes.filter((each) => each).join(" ");
  return html`<div class="sheet">${table(headings, shown)}${said && html`<p class="note">${said}</p>`}</div>`;
}

/** A page shows the same tables that a LaTeX file has. */
export function printedPart(tables: readonly Printed[]): Markup | undefined {
  const some = tables.filter(({ rows }) => rows.length > 0);
  return some.length === 0 ? undefined : html`<div class="stack">${some.map(sheetOf)}</div>`;
}
