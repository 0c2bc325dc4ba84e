import type { TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";
import { type Cell, cellText } from "../grid/cell.ts";
import { readNumeral } from "./numeral.ts";

const ERROR_TEXT = /^(?:#(?:N\/A|NV|N\/D|NAME\?|[A-Z/0]+!)|#{3,}|Err:\d+)$/;
/** Eurostat may add a flag to its colon, and British offices write a letter in square brackets. */
const MISSING_TEXT =
  /^(?:n\.?\/? ?[ad]\.?|k\. ?a\.|<na>|nan|null|\\N|none|nil|missing|[-–—−.…·/]+|:(?: ?@?[a-z]{1,3})?|\[[xzc]\])$/i;
/** Marks in a column of numbers, which elsewhere may well be headings or labels. */
const WITHHELD_TEXT = /^(?:x|\([xzds]\)|\(NA\))$/i;
const UNSETTLED_TEXT = /^(?:tbd|\?+)$/i;
/** Letters for estimated, provisional and the like, or the mark of a footnote. */
const FLAGGED = /^(.*[\d%]) ?([bcdefnprsuz]{1,3}|[EPRF]|[([](?:[a-zA-Z]{1,2}|\d)[)\]]|[*†‡]+|[¹²³⁴-⁹]+\)?)$/;
const WITH_UNIT = /^(.*\d) ?(\p{L}[\p{L}/²³]{0,9})$/u;

export function isError(cell: Cell): boolean {
  if (typeof cell === "object") return cell.kind === "error" || cell.kind === "uncomputed";
  return typeof cell === "string" && ERROR_TEXT.test(cell);
}

/** Whether a cell that stands where a value should says that there is none. */
export function isMissing(cell: Cell | undefined): boolean {
  return typeof cell === "string" && (MISSING_TEXT.test(cell) || WITHHELD_TEXT.test(cell));
}

export function isNumber(cell: Cell | undefined): boolean {
  return typeof cell === "number" || (typeof cell === "string" && readNumeral(cell) !== undefined);
}

/** A number, or a failed attempt at one. A row that holds such a cell is never taken for a title or a header. */
export function isMeantAsNumber(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell !== undefined;
  return isNumber(cell) || isError(cell) || MISSING_TEXT.test(cell) || UNSETTLED_TEXT.test(cell) || /^-?\d/.test(cell);
}

export function isYear(cell: Cell | undefined): boolean {
  return typeof cell === "number" && Number.isInteger(cell) && cell >= 1900 && cell <= 2100;
}

/** The number and the flag of `12.3 e`. */
export function flagged(cell: Cell | undefined): { readonly numeral: string; readonly flag: string } | undefined {
  const parts = typeof cell === "string" ? FLAGGED.exec(cell) : null;
  return parts !== null && isNumber(parts[1]) ? { numeral: parts[1], flag: parts[2] } : undefined;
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
  if (isMissing(cell)) {
    const fix = "Write the number, or give the parameter a default for its missing values.";
    return { message: `${quote(text)} marks a missing value`, fix };
  }
  if (text.startsWith("=")) return { message: `${quote(text)} is a formula, not a number`, fix: "Write its result." };
  const flag = flagged(cell)?.flag;
  if (flag !== undefined) {
    return {
      message: `${quote(text)} is not a number: it ends in the flag ${quote(flag)}`,
      fix: 'A flag may mark an estimate or a break in the series. To read the number all the same, add: flags "ignored".',
    };
  }
  const [, amount, unit] = WITH_UNIT.exec(text) ?? [];
  if (!isNumber(amount)) return { message: `${quote(text)} is not a number` };
  return {
    message: `${quote(text)} is not a number: it ends in ${quote(unit)}, which may be a unit or a flag`,
    fix: "Write all the numbers in one unit, and name it in the heading.",
  };
}
