import type { DataTable } from "@clsc/dsl";
import { at, isMeantAsNumber, whyNotNumber } from "../cells/causes.ts";
import { labelOf } from "../cells/keys.ts";
import { Unreadable } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { Entries, type Position } from "./entries.ts";
import { textColumns, withLabelsIn } from "./label-column.ts";
import { matrixRows } from "./matrix.ts";
import { cellPlace, rowPlace } from "./place.ts";
import { shortRowFault } from "./row-check.ts";

const NAME_COLUMNS = 'Give the table a header, and name its columns in the model: from "FILE" (key, value).';

/** A parameter of one index: labels with their numbers beside them, or below them. */
export function readVector(grid: Grid, hasDefault: boolean): DataTable {
  const rows = matrixRows(grid);
  if (runsAcross(grid, rows)) return readEntries(grid, across(grid, rows), hasDefault);
  const left = rows.reduce((least, row) => Math.min(least, grid.firstColumn(row)), grid.firstColumn(rows[0]));
  const worded = textColumns(grid, rows.length > 1 ? rows.slice(1) : rows);
  return withLabelsIn([left, ...worded], worded, (labels) =>
    readEntries(grid, down(grid, rows, labels, worded), hasDefault),
  );
}

function readEntries(grid: Grid, { label, headingRow, positions, header }: Vector, hasDefault: boolean): DataTable {
  const entries = new Entries(grid, {
    keys: [label],
    hasValues: true,
    empties: hasDefault ? "skipped" : "need default",
    headings: headingRow === undefined ? undefined : { row: headingRow, shift: 0 },
  });
  for (const position of positions) {
    const isCut = grid.delimiter !== undefined && grid.width(position.row) <= position.column;
    if (isCut && hasDefault) entries.faults.add(() => shortRowFault(grid, position.row, undefined));
    else entries.add(position);
  }
  return { ...entries.finish(), unread: header && unreadHeader(grid, label(header), header) };
}

/** What was taken for a header may be the first entry, with a word for its number. */
function unreadHeader(grid: Grid, label: Position, { row, column }: Position): DataTable["unread"] {
  const [heading, value] = [grid.cell(label.row, label.column), grid.cell(row, column)];
  if (heading === undefined || value === undefined) return [];
  return [{ heading: labelOf(cellText(heading)), fault: at(cellPlace(grid, row, column), whyNotNumber(value)) }];
}

interface Vector {
  label(value: Position): Position;
  readonly headingRow: number | undefined;
  readonly positions: readonly Position[];
  /** The cell before the first value that names them all. */
  readonly header?: Position;
}

function runsAcross(grid: Grid, rows: readonly number[]): boolean {
  if (rows.length !== 2) return false;
  const [top, bottom] = rows;
  if (grid.filledCount(top) > 2) return true;
  if (grid.filledCount(top) === 2 && grid.firstColumn(top) > grid.firstColumn(bottom)) return true;
  const corner = grid.cell(top, grid.firstColumn(bottom));
  if (corner === undefined || !isMeantAsNumber(grid.cell(bottom, grid.firstColumn(bottom)))) return false;
  if (!isMeantAsNumber(grid.cell(top, grid.lastColumn(top)))) return true;
  throw new Unreadable({
    message: `${rowPlace(grid, top)}: the labels of these four cells may run down or across`,
    fix: NAME_COLUMNS,
  });
}

function across(grid: Grid, [top, row]: readonly number[]): Vector {
  const columns = [...new Set([...grid.filled(top), ...grid.filled(row)].map(({ column }) => column))];
  columns.sort((a, b) => a - b);
  const opening = grid.cell(row, columns[0]);
  const isNamed = opening !== undefined && !isMeantAsNumber(opening);
  return {
    label: ({ column }) => ({ row: top, column }),
    headingRow: top,
    header: isNamed ? { row, column: columns[0] } : undefined,
    positions: columns.slice(isNamed ? 1 : 0).map((column) => ({ row, column })),
  };
}

function down(grid: Grid, rows: readonly number[], labels: number, worded: readonly number[]): Vector {
  const [top] = rows;
  const others = grid
    .filled(top)
    .map(({ column }) => column)
    .filter((column) => column !== labels);
  const column = others.find((other) => !worded.includes(other)) ?? others[0] ?? labels + 1;
  const known = new Set([labels, column, ...others.filter((other) => worded.includes(other))]);
  for (const row of rows) {
    const third = grid.filled(row).find((filled) => !known.has(filled.column));
    if (third === undefined) continue;
    const message = "a parameter of one index takes one column of labels and one of numbers, but this is a third";
    throw new Unreadable(at(cellPlace(grid, row, third.column), { message, fix: NAME_COLUMNS }));
  }
  const hasHeader = grid.cell(top, labels) === undefined || !isMeantAsNumber(grid.cell(top, column));
  return {
    label: ({ row }) => ({ row, column: labels }),
    headingRow: hasHeader ? top : undefined,
    header: hasHeader ? { row: top, column } : undefined,
    positions: rows.slice(hasHeader ? 1 : 0).map((row) => ({ row, column })),
  };
}
