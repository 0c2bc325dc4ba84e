import type { DataTable, KnownLabels, TableFault, TableRequest } from "@clsc/dsl";
import { isMissing } from "../cells/causes.ts";
import { marksInColumns } from "../cells/decimal-mark.ts";
import { KeyReader } from "../cells/keys.ts";
import type { DecimalMark } from "../cells/numeral.ts";
import { asKnown, paddingDoubt, shownLabel } from "../cells/spelling.ts";
import { ValueReader } from "../cells/values.ts";
import { at, FaultList, filterText } from "../faults.ts";
import type { Cell, Position } from "../grid/cell.ts";
import { headingOf } from "../grid/header.ts";
import { IntList } from "../grid/int-list.ts";
import { knownOf, type Shape } from "../shape/shape.ts";
import { tableOf } from "./table.ts";

/** How a layout arranges each entry around the cell of its value. */
export interface Arrangement {
  readonly keys: readonly ((value: Position) => Position)[];
  /** The row after the table's last. */
  readonly end: number;
}

/** Gathers the entries that a layout points out, and their faults. */
export class Entries {
  readonly faults = new FaultList();
  private readonly rows = new IntList();
  private readonly columns = new IntList();
  private readonly keys: KeyReader[];
  private readonly known: KnownLabels[];
  private readonly values: ValueReader | undefined;
  /** A heading serves many entries, but its fault is told once. */
  private readonly faultyLabels = new Set<number>();
  private doubtsPadding = true;

  constructor(
    private readonly shape: Shape,
    private readonly request: TableRequest,
    private readonly arrangement: Arrangement,
  ) {
    this.keys = arrangement.keys.map(() => new KeyReader());
    this.known = arrangement.keys.map((_, key) => knownOf(request, key));
    if (request.layout === "long" && request.valueColumn === undefined) return;
    this.values = new ValueReader({
      faults: this.faults,
      findings: shape.findings,
      settings: request,
      delimiter: shape.grid.delimiter,
      place: (entry) => this.place(entry),
      marksElsewhere: () => this.marksElsewhere(),
    });
  }

  add(position: Position): void {
    const { grid, findings } = this.shape;
    const { hasDefault, layout } = this.request;
    const cell = grid.cell(position.row, position.column);
    // A matrix has a cell for every pair, but a row of a long table is there to give a value.
    const isGap = layout === "matrix" && (cell ?? grid.mergedCell(position.row, position.column)) === undefined;
    if (hasDefault && (isGap || isMissing(cell))) {
      findings.leaveOutCell(position.row, "no value, so the default holds");
      return;
    }
    this.rows.push(position.row);
    this.columns.push(position.column);
    for (let key = 0; key < this.keys.length; key++) {
      const label = this.arrangement.keys[key](position);
      const cause = this.keys[key].add(this.labelAt(label, this.known[key]));
      if (cause !== undefined) this.refuseLabel(label, cause);
    }
    if (cell !== undefined) this.values?.add(cell, grid.format(position.row, position.column)?.unit);
    else this.values?.refuse(() => this.whyEmpty(position));
  }

  finish(): DataTable {
    const values = this.values?.finish() ?? new Float64Array(0);
    this.faults.throwIfAny();
    const keys = this.keys.map((key) => key.finish());
    const positionOf = (entry: number, key?: number): Position => this.positionOf(entry, key);
    const found = { count: this.rows.length, keys, values, positionOf };
    return tableOf(this.shape, this.request, found, { end: this.arrangement.end, decimal: this.values?.mark });
  }

  whyEmpty({ row, column }: Position): TableFault {
    if (this.shape.grid.mergedCell(row, column) !== undefined) {
      return { message: "the cell is merged with another", fix: "Unmerge them, and give each its own number." };
    }
    const filter = filterText(headingOf(this.shape.header, column) ?? "", "!=", "");
    const fix =
      this.request.layout === "long"
        ? `Write the number, or 0 if zero is meant. To leave such rows to the parameter's default, add: where ${filter}.`
        : "Write the number, or give the parameter a default for its empty cells.";
    return { message: "the value is empty", fix };
  }

  /** The values' own columns come first, for the rows that were not chosen or are totals. */
  private marksElsewhere(): ReadonlySet<DecimalMark> {
    const { grid, header } = this.shape;
    const own = marksInColumns(grid, header.first, [...new Set(this.columns.toArray())]);
    const others = header.headings.map(({ column }) => column).filter((column) => !this.shape.isLabel(column));
    return own.size > 0 ? own : marksInColumns(grid, header.first, others);
  }

  private labelAt({ row, column }: Position, known: KnownLabels): Cell | undefined {
    const { grid, findings } = this.shape;
    const cell = grid.cell(row, column) ?? grid.mergedCell(row, column);
    const shown = shownLabel(grid, { row, column });
    if (shown === undefined) return row < this.shape.header.first ? asKnown(cell, known) : cell;
    if (this.request.labels !== undefined) return this.request.labels === "shown" ? shown : cell;
    if (known.has(Number(shown))) return cell;
    if (known.has(shown)) return shown;
    if (this.doubtsPadding) findings.warn("data-label", at(this.shape.place(row, column), paddingDoubt(shown)));
    this.doubtsPadding = false;
    return cell;
  }

  private refuseLabel({ row, column }: Position, cause: TableFault): void {
    const cellNumber = column * this.shape.grid.rowCount + row;
    if (this.faultyLabels.has(cellNumber)) return;
    this.faultyLabels.add(cellNumber);
    this.faults.add(() => at(this.shape.place(row, column), cause));
  }

  private positionOf(entry: number, key?: number): Position {
    const value = { row: this.rows.at(entry), column: this.columns.at(entry) };
    return key === undefined ? value : this.arrangement.keys[key](value);
  }

  private place(entry: number, key?: number): string {
    const { row, column } = this.positionOf(entry, key);
    return this.shape.place(row, column);
  }
}
