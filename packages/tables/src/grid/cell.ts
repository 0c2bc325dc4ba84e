/** A workbook's cell that is neither text nor a number. `text` is what the user sees, or near it. */
export interface SpecialCell {
  readonly kind: "date" | "boolean" | "error" | "uncomputed";
  readonly text: string;
}

/** A filled cell. Text is trimmed and never empty. */
export type Cell = string | number | SpecialCell;

const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;

export function trimText(text: string): string {
  return text.replace(INVISIBLE, "").trim();
}

export function cellText(cell: Cell): string {
  return typeof cell === "object" ? cell.text : String(cell);
}

/** A column's name in a spreadsheet: 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}
