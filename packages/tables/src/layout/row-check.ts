import type { TableFault } from "@clsc/dsl";
import { isMeantAsNumber, isMissing, isNumber } from "../cells/causes.ts";
import { at, quote } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import { headingOf, rowsFrom } from "../grid/header.ts";
import { rowPlace } from "../grid/place.ts";
import type { Shape } from "../shape/shape.ts";
import { leavingOut } from "../totals/wording.ts";
import { looseFooter } from "./footer.ts";

const SAMPLED_ROWS = 100;
const UNIT = /^[([].*[)\]]$|^\S{0,8}[/%€$£]\S{0,8}$|^(?:units?|[kM]?(?:t|g|m|l|Wh?)|tonnes|tons|EUR|USD)$/i;

export function shortRowFault(shape: Shape, row: number): TableFault {
  const width = shape.grid.width(row);
  return at(shape.place(row, width), {
    message: `the value is missing, as the row ends after ${width} ${width === 1 ? "cell" : "cells"}`,
    fix: "Give every row a cell for each column.",
  });
}

/** Words straight below the headings, above columns of numbers, and with no label of their own or with a unit's form. */
export function unitsFault(shape: Shape, row: number): TableFault | undefined {
  const { grid, header, labels, numeric } = shape;
  if (row !== header.first || labels.length === 0 || shape.isKnown(row)) return undefined;
  const cells = grid.filled(row).filter(({ column }) => numeric.includes(column));
  const label = cellText(grid.cell(row, labels[0].column) ?? "");
  const isGap = label !== "" && cells.every(({ cell }) => isMissing(cell));
  if (cells.length === 0 || cells.some(({ cell }) => isNumber(cell)) || isGap) return undefined;
  const unit = cells.find(({ cell }) => UNIT.test(cellText(cell)) && !isMeantAsNumber(cell));
  if (unit === undefined && label !== "" && !isMissing(label) && !UNIT.test(label)) return undefined;
  const heading = headingOf(header, labels[0].column);
  const { column, cell } = unit ?? cells[0];
  return at(shape.place(row, column), {
    message: `${quote(cellText(cell))} is not a number: the row seems to hold the columns' units`,
    fix: `Delete the row${heading === undefined ? "" : `, or add: ${leavingOut(heading, label)}`}.`,
  });
}

/** Finds the rows of a long table that would be misread in silence: shifted ones, and those that are no entries. */
export class RowCheck {
  private readonly footer: number | undefined;
  /** A line may leave out a last column of remarks, but a missing number may have shifted the others. */
  private readonly leastWidth: number;

  constructor(
    private readonly shape: Shape,
    private readonly named: readonly number[],
    private readonly end: number,
  ) {
    const { grid, header } = shape;
    const mayHaveFooter = !shape.hasStatedEnd && end > header.first && grid.filledCount(header.first) > 1;
    this.footer = mayHaveFooter ? looseFooter(grid, header.first, end) : undefined;
    const sample = rowsFrom(header.first, Math.min(end, header.first + SAMPLED_ROWS));
    const lastNumeric = header.headings.findLast(({ column }) =>
      sample.some((row) => isNumber(grid.cell(row, column))),
    );
    this.leastWidth = lastNumeric === undefined ? 0 : lastNumeric.column + 1;
  }

  faultOf(row: number): TableFault | undefined {
    return (
      this.footerFault(row) ?? unitsFault(this.shape, row) ?? this.repeatedHeaderFault(row) ?? this.widthFault(row)
    );
  }

  private footerFault(row: number): TableFault | undefined {
    if (row !== this.footer) return undefined;
    return at(this.shape.place(row), {
      message: `${quote(this.shape.opening(row))} stands alone below the table, and the row's other cells are empty`,
      fix: `If it is an entry, complete it. If it is a footer, add: range "${this.shape.range(row)}".`,
    });
  }

  private repeatedHeaderFault(row: number): TableFault | undefined {
    const { grid, header } = this.shape;
    const repeats = (column: number): boolean => grid.cell(row, column) === grid.cell(header.top, column);
    if (!this.named.every(repeats) || !repeats(grid.lastColumn(header.top))) return undefined;
    return {
      message: `${rowPlace(grid, row)}: the header is repeated`,
      fix: `State which table is meant, as in: range "${this.shape.range(row)}".`,
    };
  }

  private widthFault(row: number): TableFault | undefined {
    const { grid, header } = this.shape;
    if (grid.delimiter === undefined) return undefined;
    const width = grid.width(row);
    if (width < this.leastWidth) return shortRowFault(this.shape, row);
    if (grid.lastColumn(row) < header.width && !this.hidesSplitNumber(row)) return undefined;
    return at(this.shape.place(row, header.width), {
      message: `the row has ${width} cells, but the header has ${header.width}`,
      fix: `Put quotes around any label or number that holds ${quote(grid.delimiter)}, or head every column.`,
    });
  }

  /** In `a,1,250,` the spare cell is empty, but only because 250 has moved into an empty last column. */
  private hidesSplitNumber(row: number): boolean {
    const { grid, header } = this.shape;
    if (grid.delimiter !== "," || grid.width(row) <= header.width) return false;
    const neighbour = row > header.first ? row - 1 : Math.min(row + 1, this.end - 1);
    const last = grid.lastColumn(row);
    return (
      grid.width(neighbour) < grid.width(row) && last > grid.lastColumn(neighbour) && isNumber(grid.cell(row, last))
    );
  }
}
