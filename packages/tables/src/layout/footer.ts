import { isNumber } from "../cells/causes.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";

const NOTE = /^(?:(?:sources?|notes?|quellen?|fuentes?|fonte|notas?|units?) ?:|[#*†]+ |©|\(\d+ rows?\b)/i;

/** The row after the table's last. Only rows that announce themselves as notes, and hold no number, are left out. */
export function tableEnd(grid: Grid, firstRow: number): number {
  let end = grid.rowCount;
  while (end > firstRow && isNote(grid, end - 1)) end--;
  return end;
}

export function isNote(grid: Grid, row: number): boolean {
  const [first, ...rest] = grid.filled(row);
  return NOTE.test(cellText(first.cell)) && !rest.some(({ cell }) => isNumber(cell));
}
