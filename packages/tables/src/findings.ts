import type { LeftOut, TableFault, TableWarning } from "@clsc/dsl";
import { columnLetters } from "./grid/cell.ts";
import type { Grid } from "./grid/grid.ts";

const MOST_WARNINGS_OF_A_KIND = 3;
const MOST_PLACES = 6;

interface Omission {
  readonly kind: LeftOut["kind"];
  count: number;
  /** The first runs of row numbers, or of columns. */
  readonly runs: [number, number][];
  isCut: boolean;
}

/** What one reading of a table left out, and what it doubts. */
export class Findings {
  readonly warnings: TableWarning[] = [];
  private readonly omissions = new Map<string, Omission>();

  constructor(private readonly grid: Grid) {}

  warn(code: TableWarning["code"], doubt: TableFault): void {
    const alike = this.warnings.filter((warning) => warning.code === code);
    if (alike.length < MOST_WARNINGS_OF_A_KIND) this.warnings.push({ code, ...doubt });
  }

  /** The rows from `first` up to `end`. */
  leaveOutRows(first: number, end: number, reason: string): void {
    for (let row = first; row < end; row++) this.add("row", this.grid.rowNumber(row), reason);
  }

  leaveOutColumn(column: number, reason: string): void {
    this.add("column", column, reason);
  }

  leaveOutCell(row: number, reason: string): void {
    this.add("cell", this.grid.rowNumber(row), reason);
  }

  /** Rows of a large file that never reached the grid. */
  leaveOutUnseen(count: number, reason: string): void {
    if (count === 0) return;
    const omission = this.omission("row", reason);
    omission.count += count;
    omission.isCut = true;
  }

  get leftOut(): LeftOut[] {
    return [...this.omissions].map(([key, { kind, count, runs, isCut }]) => {
      const name = kind === "column" ? columnLetters : String;
      const places = runs.map(([first, last]) => (first === last ? name(first) : `${name(first)}-${name(last)}`));
      return { kind, count, places: [...places, ...(isCut ? ["…"] : [])].join(", "), reason: key.slice(kind.length) };
    });
  }

  private omission(kind: LeftOut["kind"], reason: string): Omission {
    const omission = this.omissions.get(kind + reason) ?? { kind, count: 0, runs: [], isCut: false };
    this.omissions.set(kind + reason, omission);
    return omission;
  }

  private add(kind: LeftOut["kind"], place: number, reason: string): void {
    const omission = this.omission(kind, reason);
    const last = omission.runs.at(-1);
    omission.count++;
    if (last !== undefined && (place === last[1] || place === last[1] + 1)) last[1] = place;
    else if (omission.runs.length < MOST_PLACES) omission.runs.push([place, place]);
    else omission.isCut = true;
  }
}
