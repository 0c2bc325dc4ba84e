import { FaultList, quote, quoteAll } from "../faults.ts";
import { cellText, columnLetters } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { bearersOf, foldName, suggestName } from "../grid/names.ts";
import { rowPlace } from "./place.ts";

const SEARCHED_ROWS = 200;

export interface Header {
  readonly row: number;
  /** One for each name asked for. */
  readonly columns: readonly number[];
}

/** Finds the named columns of a long table, below any title. */
export function findHeader(grid: Grid, names: readonly string[]): Header {
  const row = likeliestRow(grid, names);
  const headings = grid.filled(row).map(({ column, cell }) => ({ column, name: cellText(cell) }));
  const found = headings.map(({ name }) => name);
  const faults = new FaultList();
  const bearers = names.map((name) => bearersOf(name, headings));
  names.forEach((name, position) => {
    const columns = bearers[position].map(({ column }) => column);
    const rival = names.find((other, before) => other !== name && before < position && isSole(before, columns));
    if (columns.length === 0 || rival !== undefined) {
      faults.add(() => ({
        message: `${rowPlace(grid, row)}: there is no column ${quote(name)}; the columns are ${quoteAll(found)}`,
        fix: suggestName(name, found),
      }));
    } else if (columns.length > 1) {
      faults.add(() => ({
        message: `${rowPlace(grid, row)}: columns ${columns.map(columnLetters).join(" and ")} are both headed ${quote(name)}`,
        fix: "Rename or delete one of them.",
      }));
    }
  });
  faults.throwIfAny();
  return { row, columns: bearers.map(([{ column }]) => column) };

  function isSole(position: number, columns: readonly number[]): boolean {
    return bearers[position].length === 1 && bearers[position][0].column === columns[0];
  }
}

export function hasHeader(grid: Grid, names: readonly string[]): boolean {
  const headings = grid.filled(likeliestRow(grid, names)).map(({ cell }) => foldName(cellText(cell)));
  return names.every((name) => headings.includes(foldName(name)));
}

/** The first row with most of the names; with none anywhere, the first of the fullest rows. */
function likeliestRow(grid: Grid, names: readonly string[]): number {
  const wanted = names.map(foldName);
  const rows = Array.from({ length: Math.min(grid.rowCount, SEARCHED_ROWS) }, (_, row) => row);
  const matches = rows.map((row) => {
    const present = new Set(grid.filled(row).map(({ cell }) => foldName(cellText(cell))));
    return wanted.filter((name) => present.has(name)).length;
  });
  const most = Math.max(...matches);
  const best = rows.filter((row) => matches[row] === most);
  if (most === 0) return best.reduce((a, b) => (grid.filledCount(b) > grid.filledCount(a) ? b : a));
  // A title of one word may be the very name that is wanted, and the header is then the next row that has it.
  const isTitle = grid.filledCount(best[0]) === 1 && best[1] === best[0] + 1 && grid.filledCount(best[1]) > 1;
  return isTitle ? best[1] : best[0];
}
