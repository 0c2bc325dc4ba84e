import { isMeantAsNumber, isNumber } from "../cells/causes.ts";
import { at, quote } from "../faults.ts";
import { rowsFrom } from "../grid/header.ts";
import { footerStart } from "./footer.ts";
import type { Shape } from "./shape.ts";

/** The row after the table's last. What lies beyond is a second table, or notes. */
export function tableEnd(shape: Shape): number {
  const { grid, header, findings } = shape;
  findings.leaveOutRows(0, header.top, "above the table");
  if (shape.hasStatedEnd) return grid.rowCount;
  for (const { rowNumber, column } of grid.foldedCells.slice(0, 1)) {
    const row = rowsFrom(0, grid.rowCount).find((each) => grid.rowNumber(each) === rowNumber) ?? 0;
    findings.warn(
      "data-extent",
      at(shape.place(row, column), {
        message: "this quoted cell spans several lines, each of which could be a row",
        fix: `If its quotes are strays, remove them. If not, add: range "${shape.range(grid.rowCount)}".`,
      }),
    );
  }
  const next = nextTable(shape);
  const end = footerStart(shape, next);
  findings.leaveOutRows(end, next, "a note below the table");
  findings.leaveOutRows(next, grid.rowCount, "a second table");
  if (next < grid.rowCount) {
    findings.warn(
      "data-extent",
      at(shape.place(next), {
        message: `${quote(shape.opening(next))} seems to begin a second table, so the rows from here on are left out`,
        fix: `If that is right, add: range "${shape.range(end)}".`,
      }),
    );
  }
  return end;
}

/** An empty row, perhaps a title, and then other headings above the columns of numbers. */
function nextTable(shape: Shape): number {
  const { grid, header, numeric } = shape;
  for (let start = header.first + 1; start < grid.rowCount; start++) {
    if (!grid.followsEmptyRow(start)) continue;
    let row = start;
    while (row + 1 < grid.rowCount && grid.filledCount(row) === 1 && !shape.isKnown(row)) row++;
    const cells = numeric.flatMap((column) => grid.cell(row, column) ?? []);
    if (cells.length === 0 || cells.some(isMeantAsNumber) || shape.isKnown(row) || row + 1 === grid.rowCount) continue;
    const headsNumbers = grid.filled(row + 1).some(({ cell }) => isNumber(cell));
    // Under the same headings, it is not clear which of the tables is meant.
    const repeats = numeric.every((column) => grid.cell(row, column) === grid.cell(header.first - 1, column));
    const hasSameLabels = shape.labels.every(({ column }) => grid.cell(row, column) === grid.cell(header.top, column));
    if (headsNumbers && !(repeats && hasSameLabels)) return start;
  }
  return grid.rowCount;
}
