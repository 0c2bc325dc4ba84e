import type { DataTable, TableRequest } from "@clsc/dsl";
import { Findings } from "../findings.ts";
import type { Position } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import type { Selection } from "../select/choose.ts";
import { knownOf, Shape } from "../shape/shape.ts";
import { bodyOf } from "./body.ts";
import { Entries } from "./entries.ts";
import { findHeader, type NamedHeader } from "./header.ts";
import { RowCheck } from "./row-check.ts";

export type LongRequest = TableRequest & { readonly layout: "long" };

export function namedColumns({ keyColumns, valueColumn }: LongRequest): readonly string[] {
  return valueColumn === undefined ? keyColumns : [...keyColumns, valueColumn];
}

export function longShape(grid: Grid, request: LongRequest): { header: NamedHeader; shape: Shape } {
  const header = findHeader(grid, namedColumns(request));
  const labels = request.keyColumns.map((_, key) => ({ column: header.columns[key], known: knownOf(request, key) }));
  return { header, shape: new Shape(grid, header, labels, request, new Findings(grid)) };
}

/** A header, then one entry in each row. */
export function readLong(grid: Grid, request: LongRequest, selection: Selection | undefined): DataTable {
  const { header, shape } = longShape(grid, request);
  const { rows, end, outline } = bodyOf(shape, selection);
  const column = header.columns[header.columns.length - 1];
  const entries = new Entries(shape, request, {
    keys: shape.labels.map((label) => ({ row }: Position) => ({
      row: outline.rowOf(row, label.column),
      column: label.column,
    })),
    end,
  });
  const check = new RowCheck(shape, header.columns, end);
  for (const row of rows) {
    const fault = check.faultOf(row);
    if (fault === undefined) entries.add({ row, column });
    else entries.faults.add(() => fault);
  }
  return entries.finish();
}
