import type { CellRange } from "@clsc/dsl";
import { Grid } from "./grid.ts";

/** The cells within a range, under their own row numbers and columns. */
export function crop(grid: Grid, { top, bottom, left, right }: CellRange): Grid {
  const cropped = new Grid(grid.source);
  cropped.encoding = grid.encoding;
  let last: number | undefined;
  for (let row = 0; row < grid.rowCount; row++) {
    const number = grid.rowNumber(row);
    if (number < top || number > bottom) continue;
    // A line of text that outgrows its header has been shifted, and must be seen whole to be refused.
    last ??= grid.delimiter !== undefined && grid.width(row) === right + 1 ? Infinity : right;
    for (const { column, cell } of grid.filled(row)) {
      if (column >= left && column <= last) cropped.addCell(column, cell, grid.format(row, column));
    }
    if (!grid.followsEmptyRow(row)) cropped.passOver(number - 1, 0);
    cropped.endRow(number, Math.min(grid.width(row), last + 1));
  }
  for (const range of grid.mergedRanges) cropped.addMerge(range);
  cropped.unseenRows = grid.unseenRows;
  if (grid.unseenRows > 0) cropped.lastNumber = Math.min(bottom, grid.lastNumber);
  return cropped;
}
