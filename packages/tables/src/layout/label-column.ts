import type { DataTable } from "@clsc/dsl";
import { isMeantAsNumber, isNumber } from "../cells/causes.ts";
import { Unreadable } from "../faults.ts";
import type { Grid } from "../grid/grid.ts";

/** The columns that hold words and no number in these rows, from left to right: names, units or remarks. */
export function textColumns(grid: Grid, rows: readonly number[]): number[] {
  const worded = new Set<number>();
  const numeric = new Set<number>();
  for (const row of rows) {
    for (const { column, cell } of grid.filled(row)) {
      if (numeric.has(column)) continue;
      if (isNumber(cell)) numeric.add(column);
      else if (!isMeantAsNumber(cell)) worded.add(column);
    }
  }
  return [...worded].filter((column) => !numeric.has(column)).sort((a, b) => a - b);
}

/**
 * Reads a table with its labels in the first of `candidates`, and offers the others for the model's sets to decide.
 * If the first holds words it is surely no column of values, so its faults stand.
 */
export function withLabelsIn(
  candidates: readonly number[],
  worded: readonly number[],
  read: (labelColumn: number) => DataTable,
): DataTable {
  const [first, ...others] = new Set(candidates);
  const readable = (columns: readonly number[]): DataTable[] =>
    columns.flatMap((column) => {
      try {
        return [read(column)];
      } catch (error) {
        if (error instanceof Unreadable) return [];
        throw error;
      }
    });
  try {
    return { ...read(first), otherReadings: () => readable(others) };
  } catch (error) {
    if (!(error instanceof Unreadable) || worded.includes(first)) throw error;
    const [table, ...rest] = readable(others.filter((column) => worded.includes(column)));
    if (table === undefined) throw error;
    return { ...table, otherReadings: () => rest };
  }
}
