import type { KnownLabels, TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";
import type { Cell, Position } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";

/** R makes a name of the heading 2022, and the World Bank adds its code. */
const DRESSED_NUMBER = /^X(\d+)$|^(\d{4}) \[YR\2\]$/;

/** A workbook's whole number with the zeros that its format puts before it, if there are any. */
export function shownLabel(grid: Grid, { row, column }: Position): string | undefined {
  const digits = grid.format(row, column)?.digits;
  const stored = digits === undefined ? "" : String(grid.cell(row, column));
  return digits !== undefined && /^\d+$/.test(stored) && stored.length < digits
    ? stored.padStart(digits, "0")
    : undefined;
}

/** The cell as the model spells it, where it may be spelt in two ways. */
export function asKnown<Written extends Cell | undefined>(cell: Written, known: KnownLabels): Written | number {
  const parts = typeof cell === "string" && known.isComplete ? DRESSED_NUMBER.exec(cell) : null;
  const number = Number(parts?.[1] ?? parts?.[2]);
  return parts !== null && !known.has(parts[0]) && known.has(number) ? number : cell;
}

export function paddingDoubt(shown: string): TableFault {
  const stored = Number(shown);
  return {
    message: `the cell shows ${shown} but holds ${stored}, and its label is ${stored}`,
    fix: `For ${quote(shown)}, add: labels "shown". For ${stored}: labels "stored".`,
  };
}
