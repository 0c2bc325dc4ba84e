import type { Cell } from "./cell.ts";
import { IntList } from "./int-list.ts";

export type GridSource = { readonly delimiter: string } | { readonly sheet: string };

/** Rows as the user numbers them, and columns from 0; all inclusive. */
export interface MergedRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/**
 * The filled cells of a text file or a sheet, so that its size never depends on how far apart they lie.
 * A `row` counts filled rows from 0; `rowNumber` gives the number that the user sees.
 */
export class Grid {
  readonly source: GridSource;
  private readonly cells: Cell[] = [];
  private readonly columns = new IntList();
  private readonly starts = new IntList();
  private readonly rowNumbers = new IntList();
  private readonly widths = new IntList();
  private readonly merges: MergedRange[] = [];
  private readonly mergesByColumn = new Map<number, MergedRange[]>();

  constructor(source: GridSource) {
    this.source = source;
    this.starts.push(0);
  }

  /** Cells come in reading order. */
  addCell(column: number, cell: Cell): void {
    this.columns.push(column);
    this.cells.push(cell);
  }

  endRow(rowNumber: number, width: number): void {
    if (this.cells.length === this.starts.at(this.rowCount)) return;
    this.starts.push(this.cells.length);
    this.rowNumbers.push(rowNumber);
    this.widths.push(width);
  }

  addMerge(range: MergedRange): void {
    this.merges.push(range);
  }

  get rowCount(): number {
    return this.rowNumbers.length;
  }

  /** Absent for a sheet. */
  get delimiter(): string | undefined {
    return "delimiter" in this.source ? this.source.delimiter : undefined;
  }

  rowNumber(row: number): number {
    return this.rowNumbers.at(row);
  }

  followsEmptyRow(row: number): boolean {
    return row > 0 && this.rowNumber(row) > this.rowNumber(row - 1) + 1;
  }

  /** The fields in a line of text, empty ones included. */
  width(row: number): number {
    return this.widths.at(row);
  }

  filledCount(row: number): number {
    return this.starts.at(row + 1) - this.starts.at(row);
  }

  firstColumn(row: number): number {
    return this.columns.at(this.starts.at(row));
  }

  lastColumn(row: number): number {
    return this.columns.at(this.starts.at(row + 1) - 1);
  }

  filled(row: number): { readonly column: number; readonly cell: Cell }[] {
    const start = this.starts.at(row);
    const cells = this.cells.slice(start, this.starts.at(row + 1));
    return cells.map((cell, offset) => ({ column: this.columns.at(start + offset), cell }));
  }

  cell(row: number, column: number): Cell | undefined {
    const start = this.starts.at(row);
    const end = this.starts.at(row + 1);
    const found = firstReaching(start, end, (position) => this.columns.at(position) >= column);
    return found < end && this.columns.at(found) === column ? this.cells[found] : undefined;
  }

  /** The content of the merged range that covers a cell, if it lies in one. */
  mergedCell(row: number, column: number): Cell | undefined {
    if (this.merges.length === 0) return undefined;
    const ranges = this.mergesIn(column);
    const number = this.rowNumber(row);
    const range = ranges.at(firstReaching(0, ranges.length, (position) => ranges[position].bottom >= number));
    if (range === undefined || range.top > number) return undefined;
    const top = firstReaching(0, row, (above) => this.rowNumber(above) >= range.top);
    return this.rowNumber(top) === range.top ? this.cell(top, range.left) : undefined;
  }

  private mergesIn(column: number): MergedRange[] {
    const ranges =
      this.mergesByColumn.get(column) ??
      this.merges.filter(({ left, right }) => left <= column && column <= right).sort((a, b) => a.top - b.top);
    this.mergesByColumn.set(column, ranges);
    return ranges;
  }
}

/** Bisection: the first position at which `reached` holds, or `end`. */
function firstReaching(start: number, end: number, reached: (position: number) => boolean): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
