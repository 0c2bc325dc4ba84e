import Papa from "papaparse";
import { batchesOf, type Cell, cellText } from "./table.ts";

/** Text that a spreadsheet would run as a formula. It is written after an apostrophe. `-inf` is a number to pandas and R. */
const FORMULA = /^(?!-inf$)(\s*[=+\-@]|[\t\r])/;

/** Whole lines of CSV. Numbers keep every digit. */
function csvLines(rows: readonly (readonly Cell[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (cell === Infinity || cell === -Infinity ? cellText(cell) : cell)));
  return rows.length === 0 ? "" : `${Papa.unparse(cells, { escapeFormulae: FORMULA, newline: "\n" })}\n`;
}

export function* csvFile(header: readonly string[], rows: Iterable<readonly Cell[]>): Generator<string> {
  yield csvLines([header]);
  for (const batch of batchesOf(rows, 2000)) yield csvLines(batch);
}
