import type { TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";
import { type Cell, cellText } from "../grid/cell.ts";
import { readNumeral } from "./numeral.ts";

const ERROR_TEXT = /^(?:#(?:N\/A|NV|N\/D|NAME\?|[A-Z/0]+!)|#{3,}|Err:\d+)$/;
const MISSING_TEXT = /^(?:n\.?\/?a\.?|nan|null|none|nil|missing|tbd|[-–—?.…]+)$/i;

export function isError(cell: Cell): boolean {
  if (typeof cell === "object") return cell.kind === "error" || cell.kind === "uncomputed";
  return typeof cell === "string" && ERROR_TEXT.test(cell);
}

export function isMissing(cell: Cell): boolean {
  return typeof cell === "string" && MISSING_TEXT.test(cell);
}

export function isNumber(cell: Cell | undefined): boolean {
  return typeof cell === "number" || (typeof cell === "string" && readNumeral(cell) !== undefined);
}

/** A number, or a failed attempt at one. A row that holds such a cell is never taken for a title or a header. */
export function isMeantAsNumber(cell: Cell | undefined): boolean {
  if (cell === undefined) return false;
  return typeof cell !== "string" || isNumber(cell) || isError(cell) || MISSING_TEXT.test(cell) || /^-?\d/.test(cell);
}

export function whyNotNumber(cell: Cell): TableFault {
  const text = cellText(cell);
  const kind = typeof cell === "object" ? cell.kind : undefined;
  if (kind === "uncomputed") {
    return {
      message: "the formula has no saved result",
      fix: "Open the workbook in a spreadsheet program, recalculate it and save it.",
    };
  }
  if (isError(cell)) return { message: `the cell holds the error ${text}`, fix: "Correct it in the spreadsheet." };
  if (kind === "date") {
    return { message: `${text} is a date or time, not a number`, fix: "Format the cell as a number and retype it." };
  }
  if (kind === "boolean") return { message: `${text} is a truth value, not a number`, fix: "Write 1 or 0." };
  if (MISSING_TEXT.test(text)) {
    return { message: `${quote(text)} marks a missing value`, fix: "Write the number, or 0 if zero is meant." };
  }
  if (text.startsWith("=")) return { message: `${quote(text)} is a formula, not a number`, fix: "Write its result." };
  return { message: `${quote(text)} is not a number` };
}

export function at(place: string, cause: TableFault): TableFault {
  return { ...cause, message: `${place}: ${cause.message}` };
}
