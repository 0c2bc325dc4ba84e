import type { DataTable, TableFault } from "@clsc/dsl";
import { isMeantAsNumber, isYear } from "../cells/causes.ts";
import { at, quote } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { cellPlace } from "../grid/place.ts";
import type { Shape } from "../shape/shape.ts";
import type { MatrixPlan } from "./matrix-plan.ts";

export const UNLISTED = {
  message: "the column is passed over, since the model does not write its heading among the labels",
  fix: "List the set's labels in the model, or give it as a range of two numbers.",
};

export function strayFault(
  { grid, header, settings }: Shape,
  row: number,
  headed: ReadonlySet<number>,
): TableFault | undefined {
  // Eurostat's workbooks have a column of flags, with no heading, beside each column of numbers.
  const isFlag = (text: string): boolean => settings.flags === "ignored" && /^[a-z]{1,3}$/.test(text);
  const stray = grid.filled(row).find(({ column, cell }) => !headed.has(column) && !isFlag(cellText(cell)));
  if (stray === undefined) return undefined;
  const text = cellText(stray.cell);
  return at(cellPlace(grid, row, stray.column), {
    message: `${quote(text)} has no heading above it in row ${grid.rowNumber(header.top)}`,
    fix: /^[a-z]{1,3}$/.test(text)
      ? 'If it is a flag on the number beside it, add: flags "ignored".'
      : "Head the column or clear the cell. In a text file, put quotes around a number that holds the delimiter.",
  });
}

/** With numbers throughout, the corner included, what was taken for labels may be the first row and column of values. */
export function unlabelled(grid: Grid, { frame, header, worded, shift }: MatrixPlan): DataTable["unlabelled"] {
  const { top, rows, left } = frame;
  const isHollow = [top, ...rows].every((row, position) => grid.cell(row, left + position) === undefined);
  const hasCorner = grid.cell(top, left) !== undefined;
  if (worded.length > 0 || shift > 0 || !(hasCorner || isHollow)) return undefined;
  if (!grid.filled(top).every(({ cell }) => isMeantAsNumber(cell))) return undefined;
  return {
    holdsFor: ([rowCount, columnCount]) => {
      const fits = [rows.length + 1 === rowCount, header.headings.length + (hasCorner ? 0 : 1) === columnCount];
      // An empty corner, or a year in it, is usual enough for a sparse matrix to fit on one side by chance.
      return hasCorner && !isYear(grid.cell(top, left)) ? fits.includes(true) : !fits.includes(false);
    },
    fault: at(cellPlace(grid, top, left), {
      message: "the matrix seems to lack its labels, as its first row or column is needed to give every label a value",
      fix: "Give it a row of headings and a column of labels, with a name in the corner.",
    }),
  };
}
