import {
  type DataTable,
  type FileOutcome,
  parseRange,
  type RowTest,
  type TableOutcome,
  type TableRequest,
} from "@clsc/dsl";
import { attempt, quote, Unreadable } from "./faults.ts";
import type { Grid } from "./grid/grid.ts";
import type { Header } from "./grid/header.ts";
import { longShape, readLong } from "./layout/long.ts";
import { readMatrix } from "./layout/matrix.ts";
import { matrixPlan } from "./layout/matrix-plan.ts";
import { readVector } from "./layout/vector.ts";
import { NothingChosen, type Selection } from "./select/choose.ts";
import { Excerpts } from "./select/excerpt.ts";
import { filterColumns } from "./select/filter.ts";
import { Outline } from "./shape/outline.ts";
import type { DelimitedText } from "./text/delimited.ts";
import type { Dialect } from "./text/dialect.ts";

/** The cells for one request: all of a sheet or a file, or excerpts of a large file. */
export interface Supply {
  /** Holds the header and the first rows, at least. */
  readonly start: Grid;
  /** Whether to read takes so long that it is put off until the table is needed. */
  readonly isSlow: boolean;
  read(selection?: Selection): DataTable;
}

export function outcomeOf(supply: Supply, request: TableRequest): FileOutcome {
  const { filter } = request;
  if (filter === undefined && !supply.isSlow) return { table: supply.read() };
  const columns = filter === undefined ? [] : filterColumns(supply.start, headerOf(supply.start, request), filter);
  const select = (test: RowTest, texts: readonly string[]): TableOutcome =>
    attempt(() => ({ table: supply.read(filter && { test, texts, columns }) }));
  return { filterable: { columns, select } };
}

export function wholeSupply(grid: Grid, request: TableRequest): Supply {
  refuseEmpty(grid, request);
  return { start: grid, isSlow: false, read: (selection) => readLayout(grid, request, selection) };
}

/** Undefined if the request needs every row. */
export function excerptSupply(
  text: DelimitedText,
  dialect: Dialect,
  request: TableRequest,
  cropped: (grid: Grid) => Grid,
): Supply | undefined {
  const isSet = request.layout === "long" && request.valueColumn === undefined;
  const rows = parseRange(request.range ?? "") ?? { top: 1, bottom: Infinity };
  if (request.filter === undefined && !isSet && rows.bottom === Infinity) return undefined;
  const excerpts = new Excerpts(text, dialect, rows);
  const start = cropped(excerpts.start);
  refuseEmpty(start, request);
  const header = headerOf(start, request);
  const shape = request.layout === "long" ? longShape(start, request).shape : undefined;
  const filtered = filterColumns(start, header, request.filter ?? []).filter((column) => column !== undefined);
  // A pivot table's rows take their labels from the rows above.
  if (shape !== undefined && !new Outline(shape, start.rowCount, filtered).isEmpty) return undefined;
  const keys = isSet ? shape?.labels.map(({ column }) => column) : undefined;
  return {
    start,
    isSlow: true,
    read: (selection) => {
      try {
        return readLayout(cropped(excerpts.read(header, selection, keys, request.decimal)), request, selection);
      } catch (thrown) {
        if (!(thrown instanceof NothingChosen) || selection === undefined) throw thrown;
        throw new Unreadable(excerpts.whyNothingChosen(header, selection));
      }
    },
  };
}

function refuseEmpty({ rowCount, source }: Grid, { range }: TableRequest): void {
  if (rowCount > 0) return;
  const whole = "sheet" in source ? `sheet ${quote(source.sheet)}` : "the file";
  throw new Unreadable({ message: `${whole} is empty${range === undefined ? "" : ` in the range ${range}`}` });
}

function headerOf(grid: Grid, request: TableRequest): Header {
  return (request.layout === "long" ? longShape(grid, request) : matrixPlan(grid, request)).header;
}

function readLayout(grid: Grid, request: TableRequest, selection: Selection | undefined): DataTable {
  if (request.layout === "long") return readLong(grid, request, selection);
  if (request.keyCount === 1) return readVector(grid, request, selection);
  if (request.keyCount === 2) return readMatrix(grid, request, selection);
  throw new Unreadable({
    message: `a matrix has one or two indices, and cannot give a parameter of ${request.keyCount}`,
    fix: "Name the columns after the file: one for each index, then the value's.",
  });
}
