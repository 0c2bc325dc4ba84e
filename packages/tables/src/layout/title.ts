import { isMeantAsNumber } from "../cells/causes.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";

/** A caption such as `Year:` before its value, or a comment. */
const CAPTION = /:$|^# /;

/** The first row of a matrix, which no names help to find. `end` if there is nothing but titles. */
export function skipTitles(grid: Grid, end: number): number {
  let row = 0;
  while (row < end && isTitle(grid, row, end)) row++;
  return row;
}

function isTitle(grid: Grid, row: number, end: number): boolean {
  const [first, ...rest] = grid.filled(row);
  if (row + 1 === end) return rest.length === 0;
  const [below, ...belowRest] = grid.filled(row + 1);
  const numbersBelow = belowRest.some(({ cell }) => isMeantAsNumber(cell));
  if (rest.length === 0) {
    const headsOneColumn = numbersBelow && belowRest.length === 1 && belowRest[0].column === first.column;
    return !headsOneColumn;
  }
  if (CAPTION.test(cellText(first.cell))) return true;
  const holdsNumbers = rest.some(({ cell }) => isMeantAsNumber(cell));
  const standsApart = grid.followsEmptyRow(row + 1) && (row + 2 === end || !grid.followsEmptyRow(row + 2));
  const isNarrower = rest.length < belowRest.length || grid.lastColumn(row) < grid.lastColumn(row + 1);
  // Headings are told from entries by being text, or by an empty corner.
  const headingsBelow = (belowRest.length > 0 && !numbersBelow) || below.column > first.column;
  if (!headingsBelow) return standsApart && rest.length + 1 < belowRest.length;
  return (
    (standsApart || (isNarrower && (!holdsNumbers || (!numbersBelow && below.column > first.column)))) && row + 2 < end
  );
}
