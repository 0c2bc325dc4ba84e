import { isNumber } from "../cells/causes.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";

const NAMED_NOTE = /^(?:sources?|notes?|quellen?|fuentes?|fonte|notas?)\s?:/i;
const MARKED_NOTE = /^(?:[#*†]+ +\p{L}|©|\(\d+ rows?\b)/u;

/** The row after the table's last. Only rows that announce themselves as notes are left out. */
export function tableEnd(grid: Grid, firstRow: number): number {
  let end = grid.rowCount;
  while (end > firstRow && isNote(grid, end - 1)) end--;
  return end;
}

/** The first of the last rows that hold one cell each, and that an empty row or a note parts from the table. */
export function looseFooter(grid: Grid, firstRow: number, end: number): number | undefined {
  let start: number | undefined;
  for (let row = end - 1; row > firstRow && grid.filledCount(row) === 1; row--) {
    if (grid.followsEmptyRow(row) || isNote(grid, row)) start = row;
  }
  return start;
}

function isNote(grid: Grid, row: number): boolean {
  const [first, ...rest] = grid.filled(row);
  const text = cellText(first.cell);
  return NAMED_NOTE.test(text) || (MARKED_NOTE.test(text) && !rest.some(({ cell }) => isNumber(cell)));
}
