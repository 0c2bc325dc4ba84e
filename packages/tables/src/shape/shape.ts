import { type FileSettings, type KnownLabels, parseRange, type TableRequest } from "@clsc/dsl";
import { isMissing, isNumber } from "../cells/causes.ts";
import { cellLabel } from "../cells/keys.ts";
import type { Findings } from "../findings.ts";
import { cellText, columnLetters } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { type Header, headingOf, rowsFrom } from "../grid/header.ts";
import { cellPlace } from "../grid/place.ts";

const SAMPLED_ROWS = 100;

export function knownOf({ known }: TableRequest, key: number): KnownLabels {
  return known?.[key] ?? { isComplete: false, has: () => false };
}

export interface LabelColumn {
  readonly column: number;
  readonly known: KnownLabels;
}

/** A table as far as its header and first rows show it. The steps that sort out its rows all start from this. */
export class Shape {
  /** The columns, labels aside, that mostly hold numbers. */
  readonly numeric: readonly number[];

  constructor(
    readonly grid: Grid,
    readonly header: Header,
    readonly labels: readonly LabelColumn[],
    readonly settings: FileSettings,
    readonly findings: Findings,
  ) {
    const votes = new Map<number, number>();
    for (const row of rowsFrom(header.first, Math.min(grid.rowCount, header.first + SAMPLED_ROWS))) {
      if (row > header.first && grid.followsEmptyRow(row) && [...votes.values()].some((vote) => vote > 0)) break;
      for (const { column, cell } of grid.filled(row)) {
        if (this.isLabel(column) || isMissing(cell)) continue;
        votes.set(column, (votes.get(column) ?? 0) + (isNumber(cell) ? 2 : -1));
      }
    }
    this.numeric = [...votes].flatMap(([column, vote]) => (vote > 0 ? [column] : []));
  }

  /** The columns beyond which another table stands beside this one, past a column with no heading. */
  get sides(): [number, number] {
    const headed = this.header.headings.map(({ column }) => column);
    const own = [...this.labels.map(({ column }) => column), ...(this.header.columns ?? headed)];
    const isParted = (column: number): boolean => !headed.includes(column);
    const right = headed.find((column) => own.every((each) => each < column) && isParted(column - 1));
    const left = headed.findLast((column) => own.every((each) => each > column) && isParted(column + 1));
    return [left === undefined ? 0 : left + 1, right === undefined ? Infinity : right - 1];
  }

  /** Whether the model has said where the table ends. */
  get hasStatedEnd(): boolean {
    return Number.isFinite(parseRange(this.settings.range ?? "")?.bottom);
  }

  isLabel(column: number): boolean {
    return this.labels.some((label) => label.column === column);
  }

  /** Whether the model itself writes each of the row's labels, which makes it an entry. */
  isKnown(row: number): boolean {
    const knows = ({ column, known }: LabelColumn): boolean => {
      const cell = this.grid.cell(row, column);
      return cell !== undefined && known.has(cellLabel(cell));
    };
    return this.labels.length > 0 && this.labels.every(knows);
  }

  /** The text of a row's first filled cell. */
  opening(row: number): string {
    return cellText(this.grid.cell(row, this.grid.firstColumn(row)) ?? "");
  }

  place(row: number, column = this.grid.firstColumn(row)): string {
    return cellPlace(this.grid, row, column, row < this.header.first ? undefined : headingOf(this.header, column));
  }

  /** The cells from the header down to the row before `end`, as a model would state them. */
  range(end: number): string {
    const { grid, header } = this;
    const rows = [header.top, Math.min(header.first, end - 1)];
    const left = Math.min(...rows.map((row) => grid.firstColumn(row)));
    const right = header.headings.reduce((most, { column }) => Math.max(most, column), grid.lastColumn(rows[1]));
    return `${columnLetters(left)}${grid.rowNumber(header.top)}:${columnLetters(right)}${end === grid.rowCount ? grid.lastNumber : grid.rowNumber(end - 1)}`;
  }
}
