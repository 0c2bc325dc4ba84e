import { isMeantAsNumber } from "../cells/causes.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";

/** A caption such as `Year:` before its value, or a comment. */
const CAPTION = /:$|^# /;

const MOST_TITLE_ROWS = 10;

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
  if (precedesWiderTable(grid, row, end)) return true;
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

/** As with the World Bank's lines of metadata: soon after an empty row comes a row that is wider by two cells or more. */
function precedesWiderTable(grid: Grid, row: number, end: number): boolean {
  for (let later = row + 1; later < Math.min(end - 1, row + MOST_TITLE_ROWS); later++) {
    if (!grid.followsEmptyRow(later)) return false;
    if (grid.filledCount(later) > grid.filledCount(row) + 1) return true;
  }
  return false;
}
