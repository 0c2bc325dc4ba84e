import type { DataTable, TableRequest } from "@clsc/dsl";
import { marksInColumns } from "../cells/decimal-mark.ts";
import type { Grid } from "../grid/grid.ts";
import { Entries, type Position } from "./entries.ts";
import { tableEnd } from "./footer.ts";
import { findHeader } from "./header.ts";
import { RowCheck } from "./row-check.ts";

type LongRequest = Extract<TableRequest, { layout: "long" }>;

export function namedColumns({ keyColumns, valueColumn }: LongRequest): readonly string[] {
  return valueColumn === undefined ? keyColumns : [...keyColumns, valueColumn];
}

/** A header, then one entry in each row. */
export function readLong(grid: Grid, request: LongRequest): DataTable {
  const header = findHeader(grid, namedColumns(request));
  const first = header.row + 1;
  const end = tableEnd(grid, first);
  const otherColumns = grid
    .filled(header.row)
    .map(({ column }) => column)
    .filter((column) => !header.columns.includes(column));
  const entries = new Entries(grid, {
    keys: request.keyColumns.map((_, key) => ({ row }: Position) => ({ row, column: header.columns[key] })),
    hasValues: request.valueColumn !== undefined,
    empties: "refused",
    headings: { row: header.row, shift: 0 },
    marksElsewhere: () => marksInColumns(grid, first, otherColumns),
  });
  const check = new RowCheck(grid, header, end);
  const column = header.columns[header.columns.length - 1];
  for (let row = first; row < end; row++) {
    const fault = check.faultOf(row);
    if (fault === undefined) entries.add({ row, column });
    else entries.faults.add(() => fault);
  }
  return entries.finish();
}
