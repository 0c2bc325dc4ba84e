import { quote } from "../faults.ts";
import { type Cell, cellText, columnLetters } from "./cell.ts";
import type { Grid } from "./grid.ts";

export function rowPlace(grid: Grid, row: number): string {
  const sheet = "sheet" in grid.source ? `sheet ${quote(grid.source.sheet)}, ` : "";
  return `${sheet}row ${grid.rowNumber(row)}`;
}

/** A column goes by its heading if it has one, and else by its letters. */
export function cellPlace(grid: Grid, row: number, column: number, heading?: Cell): string {
  return `${rowPlace(grid, row)}, column ${heading === undefined ? columnLetters(column) : quote(cellText(heading))}`;
}
