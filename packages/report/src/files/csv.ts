import Papa from "papaparse";
import { batchesOf, type Cell } from "./table.ts";

/** Text that a spreadsheet would run as a formula. It is written after an apostrophe. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** Whole lines of CSV. Numbers keep every digit. */
function csvLines(rows: readonly (readonly Cell[])[]): string {
  return rows.length === 0 ? "" : `${Papa.unparse([...rows], { escapeFormulae: FORMULA, newline: "\n" })}\n`;
}

export function* csvFile(header: readonly string[], rows: Iterable<readonly Cell[]>): Generator<string> {
  yield csvLines([header]);
  for (const batch of batchesOf(rows, 2000)) yield csvLines(batch);
}
