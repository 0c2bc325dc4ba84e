import { at, quote } from "../faults.ts";
import { type Cell, cellText } from "../grid/cell.ts";
import { headingOf, rowsFrom } from "../grid/header.ts";
import type { Shape } from "./shape.ts";

const REMARKS = /flag|note|comment|remark|status/i;

/** A pivot table writes an outer label only in the first of its rows, and leaves it blank below. */
export class Outline {
  /** For each such column, the row that holds each row's label. */
  private readonly sources = new Map<number, Int32Array>();

  /** `filtered` are the columns that choose rows. */
  constructor(
    private readonly shape: Shape,
    end: number,
    filtered: readonly number[],
  ) {
    const { blanks } = shape.settings;
    if (blanks === "empty" || end <= shape.header.first) return;
    for (const column of new Set([...shape.labels.map((label) => label.column), ...filtered])) {
      const sources = this.sourcesOf(column, end);
      if (sources === undefined) continue;
      this.sources.set(column, sources);
      if (blanks === undefined && !shape.isLabel(column)) this.doubt(column, sources, end);
    }
  }

  get isEmpty(): boolean {
    return this.sources.size === 0;
  }

  rowOf(row: number, column: number): number {
    return this.isEmpty ? row : (this.sources.get(column)?.[row] ?? row);
  }

  /** Whether the row has nothing but the label of the group below it. */
  opensGroup(row: number): boolean {
    const { grid } = this.shape;
    return !this.isEmpty && grid.filledCount(row) === 1 && this.sources.get(grid.firstColumn(row))?.[row + 1] === row;
  }

  label(row: number, column: number): Cell | undefined {
    const source = this.rowOf(row, column);
    return this.shape.grid.cell(source, column) ?? this.shape.grid.mergedCell(source, column);
  }

  private sourcesOf(column: number, end: number): Int32Array | undefined {
    const { grid, header, labels, settings } = this.shape;
    const isStated = settings.blanks === "above";
    const isKey = this.shape.isLabel(column);
    if (!isStated && !isKey && REMARKS.test(headingOf(header, column) ?? "")) return undefined;
    const inner = labels.filter((label) => label.column > column);
    // A set of outer labels names no inner column, but there must be one between them and the values.
    const hasInnerLabel = (row: number): boolean =>
      inner.length > 0 || !isKey || labels.length > 1
        ? inner.some((label) => grid.cell(row, label.column) !== undefined)
        : grid.filled(row).filter((filled) => filled.column > column).length > 1;
    let sources: Int32Array | undefined;
    let source: number | undefined;
    for (let row = header.first; row < end; row++) {
      const cell = grid.cell(row, column);
      if (cell !== undefined) {
        // Where a label is ever written twice running, a blank is a gap.
        if (!isStated && source === row - 1 && cell === grid.cell(source, column)) return undefined;
        source = row;
      } else if (grid.mergedCell(row, column) !== undefined) source = undefined;
      else if (isStated || (hasInnerLabel(row) && this.isOutermost(row, column))) {
        if (source === undefined && !isStated) return undefined;
        sources ??= new Int32Array(grid.rowCount).map((_, each) => each);
        sources[row] = source ?? row;
      }
    }
    return isStated || isKey || sources === undefined || !this.recurs(column, end) ? sources : undefined;
  }

  /** A pivot table has one group for each of its outermost labels, but a mark such as "e" comes again and again. */
  private recurs(column: number, end: number): boolean {
    const { grid, header } = this.shape;
    const cells = rowsFrom(header.first, end).flatMap((row) => grid.cell(row, column) ?? []);
    return grid.firstColumn(header.first) === column && new Set(cells).size < cells.length;
  }

  /** A new label further left would begin a new group. Row numbers there, as R and pandas write them, do not. */
  private isOutermost(row: number, column: number): boolean {
    const { grid, header } = this.shape;
    return grid.filled(row).every((filled) => filled.column > column || headingOf(header, filled.column) === undefined);
  }

  /** If the keys tell the rows apart without the column, its blanks may well mean nothing. */
  private doubt(column: number, sources: Int32Array, end: number): void {
    const { grid, header, labels, findings } = this.shape;
    const keys = new Set<string>();
    for (let row = header.first; row < end; row++) {
      keys.add(labels.map((label) => cellText(this.label(row, label.column) ?? "")).join("\0"));
    }
    const row = sources.findIndex((source, each) => source !== each);
    const hasGroups = rowsFrom(header.first + 1, end).some((each) => grid.cell(each, column) !== undefined);
    if ((keys.size < end - header.first && hasGroups) || row < 0) return;
    const above = quote(cellText(grid.cell(sources[row], column) ?? ""));
    findings.warn(
      "data-label",
      at(this.shape.place(row, column), {
        message: `the blank cell is taken to repeat ${above}, as in a pivot table`,
        fix: 'If that is right, add: blanks "above". If not: blanks "empty".',
      }),
    );
  }
}
