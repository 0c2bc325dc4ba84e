/** A workbook's cell that is neither text nor a number. `text` is what the user sees, or near it. */
export interface SpecialCell {
  readonly kind: "date" | "boolean" | "error" | "uncomputed";
  readonly text: string;
}

/** A filled cell. Text is trimmed and never empty. */
export type Cell = string | number | SpecialCell;

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** What a workbook's number format shows beside the digits. */
export interface NumberFormat {
  /** A currency, or %. */
  readonly unit?: string;
  /** The width to which zeros pad a whole number. */
  readonly digits?: number;
}

export function cellText(cell: Cell): string {
  return typeof cell === "object" ? cell.text : String(cell);
}

/** A column's name in a spreadsheet: 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}
