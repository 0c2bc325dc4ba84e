import type { DataTable, TableRequest } from "@clsc/dsl";
import { isMeantAsNumber } from "../cells/causes.ts";
import { PlainValues } from "../cells/plain-values.ts";
import { Unreadable } from "../faults.ts";
import { Findings } from "../findings.ts";
import type { Grid } from "../grid/grid.ts";
import { headingOf } from "../grid/header.ts";
import { rowPlace } from "../grid/place.ts";
import { knownOf, Shape } from "../shape/shape.ts";
import { withoutTotalColumns } from "../totals/leave-out.ts";
import { Entries } from "./entries.ts";
import { tableEnd } from "./extent.ts";
import { type Frame, headerAt } from "./frame.ts";
import { addValue, NAME_COLUMNS, unreadHeader } from "./vector-parts.ts";

/** Whether a parameter of one index has its labels in a row, above their numbers. */
export function runsAcross(grid: Grid, { top, rows }: Frame): boolean {
  if (rows.length !== 1) return false;
  const [bottom] = rows;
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

export function readAcross(grid: Grid, { top, rows }: Frame, request: TableRequest): DataTable {
  const [row] = rows;
  const shape = new Shape(grid, headerAt(grid, top), [], request, new Findings(grid));
  const columns = [...new Set([...grid.filled(top), ...grid.filled(row)].map(({ column }) => column))];
  columns.sort((a, b) => a - b);
  const opening = grid.cell(row, columns[0]);
  const isNamed = opening !== undefined && (!isMeantAsNumber(opening) || grid.cell(top, columns[0]) === undefined);
  const headings = columns
    .slice(isNamed ? 1 : 0)
    .map((column) => ({ name: headingOf(shape.header, column) ?? "", row: top, column }));
  const values = new PlainValues(grid, row, request.decimal);
  const entries = new Entries(shape, request, { keys: [({ column }) => ({ row: top, column })], end: tableEnd(shape) });
  for (const { column } of withoutTotalColumns(shape, { rows, headings }, knownOf(request, 0), values)) {
    addValue(entries, shape, { row, column }, request);
  }
  const first = { row, column: columns[0] };
  return { ...entries.finish(), unread: isNamed ? unreadHeader(grid, { ...first, row: top }, first) : undefined };
}
