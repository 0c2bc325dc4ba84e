import type { CellRange } from "@clsc/dsl";
import type { Cell, NumberFormat } from "./cell.ts";
import { IntList } from "./int-list.ts";

export interface TextSource {
  readonly delimiter: string;
  /** Whether the first line has every cell in quotes, as R writes it. */
  readonly quotesHeadings: boolean;
}

export type GridSource = TextSource | { readonly sheet: string };

/**
 * The filled cells of a text file or a sheet, so that its size never depends on how far apart they lie.
 * A `row` counts filled rows from 0; `rowNumber` gives the number that the user sees.
 */
export class Grid {
  readonly source: GridSource;
  /** Of a text file. It is known only once all of the text has been decoded. */
  encoding: string | undefined;
  /** The filled rows of a large file that were passed over as it was read. */
  unseenRows = 0;
  /** Of the last filled row, whether it is held or was passed over. */
  lastNumber = 0;
  /** Cells that span lines, each of which could be a row. */
  readonly foldedCells: { readonly rowNumber: number; readonly column: number }[] = [];
  private readonly cells: Cell[] = [];
  /** By position in `cells`, as far as the last that has one. */
  private readonly formats: (NumberFormat | undefined)[] = [];
  private readonly gaps = new Set<number>();
  private readonly columns = new IntList();
  private readonly starts = new IntList();
  private readonly rowNumbers = new IntList();
  private readonly widths = new IntList();
  private readonly merges: CellRange[] = [];
  private readonly mergesByColumn = new Map<number, CellRange[]>();

  constructor(source: GridSource) {
    this.source = source;
    this.starts.push(0);
  }

  /** Cells come in reading order. */
  addCell(column: number, cell: Cell, format?: NumberFormat): void {
    if (format !== undefined) {
      while (this.formats.length < this.cells.length) this.formats.push(undefined);
      this.formats.push(format);
    }
    this.columns.push(column);
    this.cells.push(cell);
  }

  endRow(rowNumber: number, width: number): void {
    if (this.cells.length === this.starts.at(this.rowCount)) return;
    if (this.rowCount > 0 && rowNumber > this.lastNumber + 1) this.gaps.add(this.rowCount);
    this.lastNumber = rowNumber;
    this.starts.push(this.cells.length);
    this.rowNumbers.push(rowNumber);
    this.widths.push(width);
  }

  /** Notes that the rows up to this one are not empty, though none of them is held. */
  passOver(rowNumber: number, count: number): void {
    this.unseenRows += count;
    this.lastNumber = rowNumber;
  }

  addMerge(range: CellRange): void {
    this.merges.push(range);
  }

  get rowCount(): number {
    return this.rowNumbers.length;
  }

  get cellCount(): number {
    return this.cells.length;
  }

  get mergedRanges(): readonly CellRange[] {
    return this.merges;
  }

  /** Absent for a sheet. */
  get delimiter(): string | undefined {
    return "delimiter" in this.source ? this.source.delimiter : undefined;
  }

  rowNumber(row: number): number {
    return this.rowNumbers.at(row);
  }

  get hasEmptyRows(): boolean {
    return this.gaps.size > 0;
  }

  followsEmptyRow(row: number): boolean {
    return this.gaps.has(row);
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
    const position = this.positionOf(row, column);
    return position < 0 ? undefined : this.cells[position];
  }

  format(row: number, column: number): NumberFormat | undefined {
    return this.formats.length === 0 ? undefined : this.formats[this.positionOf(row, column)];
  }

  private positionOf(row: number, column: number): number {
    const start = this.starts.at(row);
    const end = this.starts.at(row + 1);
    if (start + column < end && this.columns.at(start + column) === column) return start + column;
    const found = firstReaching(start, end, (position) => this.columns.at(position) >= column);
    return found < end && this.columns.at(found) === column ? found : -1;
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

  private mergesIn(column: number): CellRange[] {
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
