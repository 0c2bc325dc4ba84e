import type { DataTable } from "@clsc/dsl";
import { at, isMeantAsNumber, whyNotNumber } from "../cells/causes.ts";
import { labelOf } from "../cells/keys.ts";
import { quote, Unreadable } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { Entries } from "./entries.ts";
import { tableEnd } from "./footer.ts";
import { textColumns, withLabelsIn } from "./label-column.ts";
import { cellPlace } from "./place.ts";
import { shortRowFault } from "./row-check.ts";
import { skipTitles } from "./title.ts";

/** The rows of a table whose columns the model does not name, without its titles and notes. */
export function matrixRows(grid: Grid): number[] {
  const end = tableEnd(grid, 0);
  const start = skipTitles(grid, end);
  if (start === end) {
    throw new Unreadable({
      message: "no row holds both a label and a number",
      fix: "Put labels and numbers in cells of their own, divided in a text file by commas, semicolons or tabs.",
    });
  }
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}

/** Tells a sheet that may hold a matrix from a sheet of remarks. */
export function holdsNumbers(grid: Grid): boolean {
  const end = tableEnd(grid, 0);
  for (let row = skipTitles(grid, end); row < end; row++) {
    if (grid.filled(row).some(({ cell }, position) => position > 0 && isMeantAsNumber(cell))) return true;
  }
  return false;
}

/** The first key runs down a column, as a rule the left one, and the second along the top. */
export function readMatrix(grid: Grid, hasDefault: boolean): DataTable {
  const [top, ...body] = matrixRows(grid);
  if (body.length === 0) {
    throw new Unreadable({ message: `${cellPlace(grid, top, grid.firstColumn(top))}: no rows follow the headings` });
  }
  const left = body.reduce((least, row) => Math.min(least, grid.firstColumn(row)), grid.firstColumn(top));
  const worded = textColumns(grid, body);
  const hasLabelsLast = !worded.includes(left) && worded.includes(grid.width(top));
  const shift = !hasLabelsLast && lacksCorner(grid, top, body) ? 1 : 0;
  const right = grid.lastColumn(top) + shift;
  const candidates = [left, ...worded, ...(right > left ? [right] : [])];
  return withLabelsIn(candidates, worded, (labels) =>
    readCells(grid, { top, body, shift, worded, labels }, hasDefault),
  );
}

interface MatrixShape {
  readonly top: number;
  readonly body: readonly number[];
  /** How far left of its column each heading stands. */
  readonly shift: number;
  readonly worded: readonly number[];
  readonly labels: number;
}

function readCells(grid: Grid, { top, body, shift, worded, labels }: MatrixShape, hasDefault: boolean): DataTable {
  const others = grid
    .filled(top)
    .map(({ column }) => column + shift)
    .filter((column) => column !== labels);
  const firstFilled = (column: number): number | undefined => body.find((row) => grid.cell(row, column) !== undefined);
  const isRemark = (column: number): boolean =>
    worded.includes(column) || (!hasDefault && firstFilled(column) === undefined);
  const remarks = others.every(isRemark) ? [] : others.filter(isRemark);
  const columns = others.filter((column) => !remarks.includes(column));
  const headed = new Set([labels, ...others]);
  const entries = new Entries(grid, {
    keys: [({ row }) => ({ row, column: labels }), ({ column }) => ({ row: top, column: column - shift })],
    hasValues: true,
    empties: hasDefault ? "skipped" : "need default",
    headings: { row: top, shift },
  });
  for (const row of body) {
    if (grid.delimiter !== undefined && grid.width(row) <= Math.max(labels, columns.at(-1) ?? 0)) {
      entries.faults.add(() => shortRowFault(grid, row, grid.cell(top, grid.width(row) - shift)));
      continue;
    }
    const stray = grid.filled(row).find(({ column }) => !headed.has(column));
    if (stray !== undefined) {
      entries.faults.add(() =>
        at(cellPlace(grid, row, stray.column), {
          message: `${quote(cellText(stray.cell))} has no heading above it in row ${grid.rowNumber(top)}`,
          fix: "Head the column or clear the cell. In a text file, put quotes around a number that holds the delimiter.",
        }),
      );
      continue;
    }
    for (const column of columns) entries.add({ row, column });
  }
  const unread = remarks.map((column) => {
    const heading = grid.cell(top, column - shift) ?? "";
    const position = { row: firstFilled(column) ?? body[0], column };
    const cell = grid.cell(position.row, column);
    const cause = cell === undefined ? entries.whyEmpty(position) : whyNotNumber(cell);
    const fault = at(cellPlace(grid, position.row, column, heading), cause);
    return { heading: labelOf(cellText(heading)), fault };
  });
  return { ...entries.finish(), unread };
}

/** R writes no cell for the corner, so that each heading stands one place left of its column. */
function lacksCorner(grid: Grid, top: number, body: readonly number[]): boolean {
  const width = grid.width(top);
  return (
    grid.delimiter !== undefined &&
    grid.filledCount(top) === width &&
    body.every((row) => grid.width(row) === width + 1) &&
    body.some((row) => grid.lastColumn(row) === width)
  );
}
