import type { KnownLabels, Label, TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";
import type { Cell, Position } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";

const MOST_COMPARED = 100_000;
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

/** The places of two labels that differ only in their capitals, their spaces or a last full stop. */
export function twinLabels(labels: readonly Label[]): [number, number] | undefined {
  const seen = new Map<string, number>();
  for (const [code, label] of labels.slice(0, MOST_COMPARED).entries()) {
    // Short codes may well differ in case alone, as mW and MW do.
    if (typeof label === "number" || !/\p{L}{4}/u.test(label)) continue;
    const gist = label.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "");
    const twin = seen.get(gist);
    if (twin !== undefined) return [twin, code];
    seen.set(gist, code);
  }
  return undefined;
}
