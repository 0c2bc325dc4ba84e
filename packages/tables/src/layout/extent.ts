import { isMeantAsNumber, isNumber } from "../cells/causes.ts";
import { cellLabel } from "../cells/keys.ts";
import { at, quote } from "../faults.ts";
import { rowsFrom } from "../grid/header.ts";
import type { Shape } from "../shape/shape.ts";
import { TOTAL_NAME } from "../totals/names.ts";
import { footerStart } from "./footer.ts";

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
  if (next < grid.rowCount && !(isForeign(shape, next) && hasHeadings(shape, next))) {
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

function nextTable(shape: Shape): number {
  const { grid, header } = shape;
  for (let start = header.first + 1; start < grid.rowCount; start++) {
    if (!grid.followsEmptyRow(start)) continue;
    const holdsNumbers = (): boolean => shape.numeric.some((column) => isNumber(grid.cell(start, column)));
    // A total after an empty row is judged as a total.
    const isOther = (): boolean => holdsNumbers() && !TOTAL_NAME.test(shape.opening(start)) && isForeign(shape, start);
    if (hasHeadings(shape, start) || isOther()) return start;
  }
  return grid.rowCount;
}

/** Perhaps a title, and then other headings above the columns of numbers. */
function hasHeadings(shape: Shape, start: number): boolean {
  const { grid, header, numeric } = shape;
  let row = start;
  while (row + 1 < grid.rowCount && grid.filledCount(row) === 1 && !shape.isKnown(row)) row++;
  const cells = numeric.flatMap((column) => grid.cell(row, column) ?? []);
  if (cells.length === 0 || cells.some(isMeantAsNumber) || shape.isKnown(row) || row + 1 === grid.rowCount)
    return false;
  // Under the same headings, it is not clear which of the tables is meant.
  const repeats = numeric.every((column) => grid.cell(row, column) === grid.cell(header.first - 1, column));
  const hasSameLabels = shape.labels.every(({ column }) => grid.cell(row, column) === grid.cell(header.top, column));
  return grid.filled(row + 1).some(({ cell }) => isNumber(cell)) && !(repeats && hasSameLabels);
}

/** Whether the model lists its labels, the row before `start` has them, and no row from there on has any. */
function isForeign(shape: Shape, start: number): boolean {
  const { grid, labels } = shape;
  if (!shape.isKnown(start - 1) || !labels.every(({ known }) => known.isComplete)) return false;
  for (let row = start; row < grid.rowCount; row++) {
    if (labels.some(({ column, known }) => known.has(cellLabel(grid.cell(row, column) ?? "")))) return false;
  }
  return true;
}
