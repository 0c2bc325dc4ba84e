import type { Cell } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { flagged } from "./causes.ts";
import { marksInColumns } from "./decimal-mark.ts";
import { type DecimalMark, provenMark, readNumeral } from "./numeral.ts";

/** Reads the numbers that only guide a reading, such as those that show a total. It refuses nothing. */
export class PlainValues {
  private readonly marks = new Map<number, DecimalMark | undefined>();

  constructor(
    private readonly grid: Grid,
    private readonly firstRow: number,
    private readonly stated: string | undefined,
  ) {}

  /** NaN for what is no number. One that stays ambiguous is read by the custom of the file's delimiter. */
  at(row: number, column: number): number {
    const cell = this.grid.cell(row, column);
    return this.of(flagged(cell)?.numeral ?? cell, column, this.grid.delimiter === ";" ? "," : ".");
  }

  of(cell: Cell | undefined, column: number, customary?: DecimalMark): number {
    if (typeof cell === "number") return cell;
    const readings = typeof cell === "string" ? readNumeral(cell) : undefined;
    if (readings === undefined) return Number.NaN;
    const mark = readings["."] === readings[","] ? "." : (provenMark(readings) ?? this.markOf(column) ?? customary);
    return mark === undefined ? Number.NaN : readings[mark];
  }

  private markOf(column: number): DecimalMark | undefined {
    if (this.stated !== undefined) return this.stated as DecimalMark;
    if (!this.marks.has(column)) {
      const [mark, rival] = marksInColumns(this.grid, this.firstRow, [column]);
      this.marks.set(column, rival === undefined ? mark : undefined);
    }
    return this.marks.get(column);
  }
}
