import type { DataTable, TableFault } from "@clsc/dsl";
import { at } from "../cells/causes.ts";
import { KeyReader } from "../cells/keys.ts";
import type { DecimalMark } from "../cells/numeral.ts";
import { ValueReader } from "../cells/values.ts";
import { FaultList } from "../faults.ts";
import type { Grid } from "../grid/grid.ts";
import { IntList } from "../grid/int-list.ts";
import { cellPlace } from "./place.ts";

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** How a layout arranges each entry around the cell of its value. */
export interface Arrangement {
  readonly keys: readonly ((value: Position) => Position)[];
  readonly hasValues: boolean;
  /** What becomes of empty values: a matrix skips them if the parameter has a default, and a long table never does. */
  readonly empties: "skipped" | "need default" | "refused";
  /** The row whose cells name the columns in messages, and how far left of its column each name stands. */
  readonly headings?: { readonly row: number; readonly shift: number };
  marksElsewhere?(): ReadonlySet<DecimalMark>;
}

/** Gathers the entries that a layout points out, and their faults. */
export class Entries {
  readonly faults = new FaultList();
  private readonly grid: Grid;
  private readonly arrangement: Arrangement;
  private readonly rows = new IntList();
  private readonly columns = new IntList();
  private readonly keys: KeyReader[];
  private readonly values: ValueReader;
  /** A heading serves many entries, but its fault is told once. */
  private readonly faultyLabels = new Set<number>();

  constructor(grid: Grid, arrangement: Arrangement) {
    this.grid = grid;
    this.arrangement = arrangement;
    this.keys = arrangement.keys.map(() => new KeyReader());
    this.values = new ValueReader({
      faults: this.faults,
      delimiter: grid.delimiter,
      place: (entry) => this.place(entry),
      marksElsewhere: () => arrangement.marksElsewhere?.() ?? new Set(),
    });
  }

  add(position: Position): void {
    const { grid, arrangement } = this;
    const cell = grid.cell(position.row, position.column);
    const isEmpty = (cell ?? grid.mergedCell(position.row, position.column)) === undefined;
    if (isEmpty && arrangement.empties === "skipped") return;
    this.rows.push(position.row);
    this.columns.push(position.column);
    for (let key = 0; key < this.keys.length; key++) {
      const { row, column } = arrangement.keys[key](position);
      const cause = this.keys[key].add(grid.cell(row, column) ?? grid.mergedCell(row, column));
      if (cause !== undefined) this.refuseLabel({ row, column }, cause);
    }
    if (!arrangement.hasValues) return;
    if (cell !== undefined) this.values.add(cell);
    else this.values.refuse(() => this.whyEmpty(position));
  }

  finish(): DataTable {
    const values = this.values.finish();
    this.faults.throwIfAny();
    const keys = this.keys.map((key) => key.finish());
    return { count: this.rows.length, keys, values, place: (entry, key) => this.place(entry, key) };
  }

  private refuseLabel(position: Position, cause: TableFault): void {
    const cellNumber = position.column * this.grid.rowCount + position.row;
    if (this.faultyLabels.has(cellNumber)) return;
    this.faultyLabels.add(cellNumber);
    this.faults.add(() => at(this.placeOf(position), cause));
  }

  whyEmpty({ row, column }: Position): TableFault {
    const fix =
      this.arrangement.empties === "refused"
        ? "Write the number, or 0 if zero is meant. To use the parameter's default, delete the row."
        : "Write the number, or give the parameter a default for its empty cells.";
    return this.grid.mergedCell(row, column) === undefined
      ? { message: "the value is empty", fix }
      : { message: "the cell is merged with another", fix: "Unmerge them, and give each its own number." };
  }

  private place(entry: number, key?: number): string {
    const value = { row: this.rows.at(entry), column: this.columns.at(entry) };
    return this.placeOf(key === undefined ? value : this.arrangement.keys[key](value));
  }

  private placeOf({ row, column }: Position): string {
    const { headings } = this.arrangement;
    const heading = headings && row > headings.row ? this.grid.cell(headings.row, column - headings.shift) : undefined;
    return cellPlace(this.grid, row, column, heading);
  }
}
