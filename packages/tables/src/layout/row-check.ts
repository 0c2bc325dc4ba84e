import type { TableFault } from "@clsc/dsl";
import { at, isNumber } from "../cells/causes.ts";
import { quote } from "../faults.ts";
import { type Cell, cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { looseFooter } from "./footer.ts";
import type { Header } from "./header.ts";
import { cellPlace, rowPlace } from "./place.ts";

const TOTAL = /^(?:(?:grand |sub-?)?totals?|totale|totaal|sum|summe|gesamt|合计|合計):?$/i;
const SAMPLED_ROWS = 100;

/** `heading` is that of the first column that the line lacks. */
export function shortRowFault(grid: Grid, row: number, heading: Cell | undefined): TableFault {
  const width = grid.width(row);
  return at(cellPlace(grid, row, width, heading), {
    message: `the value is missing, as the row ends after ${width} ${width === 1 ? "cell" : "cells"}`,
    fix: "Give every row a cell for each column.",
  });
}

/** Finds the rows of a long table that would be misread in silence: shifted ones, and those that are no entries. */
export class RowCheck {
  private readonly grid: Grid;
  private readonly header: Header;
  private readonly end: number;
  private readonly headerWidth: number;
  private readonly footer: number | undefined;
  /** A line may leave out a last column of remarks, but a missing number may have shifted the others. */
  private readonly leastWidth: number;

  constructor(grid: Grid, header: Header, end: number) {
    this.grid = grid;
    this.header = header;
    this.end = end;
    this.headerWidth = grid.width(header.row);
    this.footer = grid.filledCount(header.row + 1) > 1 ? looseFooter(grid, header.row + 1, end) : undefined;
    const sample = Array.from({ length: Math.min(end - header.row - 1, SAMPLED_ROWS) }, (_, n) => header.row + 1 + n);
    const lastNumeric = grid
      .filled(header.row)
      .findLast(({ column }) => sample.some((row) => isNumber(grid.cell(row, column))));
    this.leastWidth = lastNumeric === undefined ? 0 : lastNumeric.column + 1;
  }

  faultOf(row: number): TableFault | undefined {
    return this.footerFault(row) ?? this.repeatedHeaderFault(row) ?? this.widthFault(row);
  }

  private footerFault(row: number): TableFault | undefined {
    const { grid, header } = this;
    const isLone = row === this.footer;
    if (!isLone && row !== this.end - 1) return undefined;
    const column = grid.firstColumn(row);
    const text = cellText(grid.cell(row, column) ?? "");
    const isTotal = TOTAL.test(text) && grid.filledCount(row) > 1 && row > header.row + 2;
    if (!isTotal && !isLone) return undefined;
    const place = cellPlace(grid, row, column, grid.cell(header.row, column));
    return isTotal
      ? at(place, {
          message: `the last row, ${quote(text)}, looks like a total and not like an entry`,
          fix: "Delete the row. If it is an entry, move it up.",
        })
      : at(place, {
          message: `${quote(text)} stands alone below the table, and the row's other cells are empty`,
          fix: 'If it is a footer, delete it or begin it with "Note:". If it is an entry, complete it.',
        });
  }

  private repeatedHeaderFault(row: number): TableFault | undefined {
    const { grid, header } = this;
    const repeats = (column: number): boolean => grid.cell(row, column) === grid.cell(header.row, column);
    if (!header.columns.every(repeats) || !repeats(grid.lastColumn(header.row))) return undefined;
    return { message: `${rowPlace(grid, row)}: the header is repeated`, fix: "Keep one table in a file or sheet." };
  }

  private widthFault(row: number): TableFault | undefined {
    const { grid, header, headerWidth } = this;
    if (grid.delimiter === undefined) return undefined;
    const width = grid.width(row);
    if (width < this.leastWidth) return shortRowFault(grid, row, grid.cell(header.row, width));
    if (grid.lastColumn(row) < headerWidth && !this.hidesSplitNumber(row)) return undefined;
    return at(cellPlace(grid, row, headerWidth), {
      message: `the row has ${width} cells, but the header has ${headerWidth}`,
      fix: `Put quotes around any label or number that holds ${quote(grid.delimiter)}, or head every column.`,
    });
  }

  /** In `a,1,250,` the spare cell is empty, but only because 250 has moved into an empty last column. */
  private hidesSplitNumber(row: number): boolean {
    const { grid, header } = this;
    if (grid.delimiter !== "," || grid.width(row) <= this.headerWidth) return false;
    const neighbour = row > header.row + 1 ? row - 1 : Math.min(row + 1, this.end - 1);
    const last = grid.lastColumn(row);
    return (
      grid.width(neighbour) < grid.width(row) && last > grid.lastColumn(neighbour) && isNumber(grid.cell(row, last))
    );
  }
}
