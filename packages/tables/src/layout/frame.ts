import { parseRange, type TableRequest } from "@clsc/dsl";
import { isMeantAsNumber } from "../cells/causes.ts";
import { Unreadable } from "../faults.ts";
import { Findings } from "../findings.ts";
import type { Grid } from "../grid/grid.ts";
import { type Header, rowsFrom } from "../grid/header.ts";
import { knownOf, Shape } from "../shape/shape.ts";
import { tableEnd } from "./extent.ts";
import { isPlainNote } from "./footer.ts";
import { headingsIn } from "./header.ts";
import { skipTitles } from "./title.ts";

/** A table whose columns the model does not name, without its titles and notes. It is not yet known where its labels are. */
export interface Frame {
  readonly top: number;
  /** Those below the top. */
  readonly rows: readonly number[];
  readonly left: number;
}

export function frameOf(grid: Grid, request: TableRequest): Frame {
  const notes = notesStart(grid);
  const top = parseRange(request.range ?? "") === undefined ? skipTitles(grid, notes) : 0;
  if (top >= notes) {
    throw new Unreadable({
      message: "no row holds both a label and a number",
      fix: "Put labels and numbers in cells of their own, divided in a text file by commas, semicolons or tabs.",
    });
  }
  const labels = [{ column: grid.firstColumn(Math.min(top + 1, notes - 1)), known: knownOf(request, 0) }];
  const rows = rowsFrom(top + 1, tableEnd(new Shape(grid, headerAt(grid, top), labels, request, new Findings(grid))));
  return {
    top,
    rows,
    left: rows.reduce((least, row) => Math.min(least, grid.firstColumn(row)), grid.firstColumn(top)),
  };
}

/** `shift` is how far left of its column each heading stands. */
export function headerAt(grid: Grid, top: number, shift = 0): Header {
  return { top, first: top + 1, headings: headingsIn(grid, top, shift), width: grid.width(top) + shift };
}

/** Tells a sheet that may hold a matrix from a sheet of remarks. */
export function holdsNumbers(grid: Grid): boolean {
  const end = notesStart(grid);
  return rowsFrom(skipTitles(grid, end), end).some((row) =>
    grid.filled(row).some(({ cell }, position) => position > 0 && isMeantAsNumber(cell)),
  );
}

/** The unheaded first column in which pandas and R number their rows. */
export function countsRows(grid: Grid, { rows, left }: Frame, heading: string | undefined): boolean {
  if (heading !== undefined && !/^(?:Unnamed: 0|X|\.\.\.1|index)$/.test(heading)) return false;
  const numbers = rows.map((row) => grid.cell(row, left));
  return numbers.every(Number.isInteger) && new Set(numbers).size === rows.length;
}

function notesStart(grid: Grid): number {
  let end = grid.rowCount;
  while (end > 0 && isPlainNote(grid, end - 1)) end--;
  return end;
}
