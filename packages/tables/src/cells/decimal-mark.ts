import type { TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";
import type { Grid } from "../grid/grid.ts";
import { isMissing } from "./causes.ts";
import { type DecimalMark, provenMark, type Readings, readNumeral } from "./numeral.ts";

const LEADING_DOLLAR_OR_POUND = /^[-(]?(?:US)?[$£]/;

/** Numbers such as 1,250 and 1.250 that the values around them do not settle. */
export interface Doubt {
  readonly texts: readonly string[];
  /** The size of the least of them, as a decimal. */
  readonly least: number;
  /** The size of the largest whole number among the other values, or 0. */
  readonly largestWhole: number;
  /** The marks that the rest of the table proves. */
  readonly elsewhere: ReadonlySet<DecimalMark>;
  readonly delimiter: string | undefined;
}

/** The decimal mark of the doubtful numbers, or undefined if nothing speaks for either. */
export function settleMark(doubt: Doubt): { readonly mark: DecimalMark; readonly isSure: boolean } | undefined {
  const { texts, least, largestWhole, elsewhere, delimiter } = doubt;
  const withPoint = texts.some((text) => text.includes("."));
  const withComma = texts.some((text) => text.includes(","));
  if (elsewhere.size === 1) {
    // Between commas a bare 1.250 is too surely a decimal for another column to overrule it.
    if (delimiter === "," && withPoint && elsewhere.has(",")) return undefined;
    return { mark: [...elsewhere][0], isSure: true };
  }
  if (withPoint && withComma) return undefined;
  if (withPoint && texts.some((text) => /€|EUR/.test(text))) return undefined;

  // A program drops a decimal's last zero unless it pads every number, so 1.250 beside 98 suggests thousands.
  const endsInZero = texts.some((text) => /[.,]\d\d0/.test(text));
  const isPadded = endsInZero && largestWhole >= 10;
  // So does 1.255 beside 980, which is nearer in ratio to 1255. But who groups thousands would not write 1980.
  const isNearerThousands =
    largestWhole >= Math.sqrt(1000) * least || (withPoint && largestWhole >= 100 && least < 100);
  const isSuspect = (isPadded || isNearerThousands) && largestWhole < (least < 10 ? 1000 : 10_000);
  if (withPoint && delimiter === ",") return { mark: ".", isSure: !isSuspect && elsewhere.size === 0 };
  if (elsewhere.size > 1) return undefined;
  // Where a price is written $1,25, spreadsheets divide their cells by semicolons.
  if (withComma && delimiter !== ";" && texts.every((text) => LEADING_DOLLAR_OR_POUND.test(text))) {
    return { mark: ".", isSure: true };
  }
  if (withComma)
    return delimiter === ";" && !endsInZero ? { mark: ",", isSure: !isSuspect || texts.length < 3 } : undefined;
  return delimiter === ";" || isPadded ? undefined : { mark: ".", isSure: !isSuspect };
}

/** `taken` is the mark that was guessed, if one was. */
export function ambiguity(text: string, readings: Readings, taken?: DecimalMark): TableFault {
  const mark = text.includes(",") ? "," : ".";
  const other = mark === "," ? "." : ",";
  const remedy = `add decimal "${other}" after the file's name for ${readings[other]}, or decimal "${mark}" for ${readings[mark]}`;
  if (taken !== undefined) {
    return {
      message: `${quote(text)} is read as ${readings[taken]}, but the numbers around it suggest ${readings[other]}`,
      fix: `State the decimal mark: ${remedy}.`,
    };
  }
  return {
    message: `${quote(text)} is ambiguous: it may be ${readings[other]} or ${readings[mark]}, and nothing in the file settles which`,
    fix: `Write ${text.replace(/[.,](\d{3})/, "$1")} without a thousands separator. Or state the decimal mark: ${remedy}.`,
  };
}

/** The marks proven by the columns that are mostly numbers. Keys are left out, as 1.2 may be a code there. */
export function marksInColumns(grid: Grid, firstRow: number, columns: readonly number[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const column of columns) {
    const proven = new Set<DecimalMark>();
    let numbersOverTexts = 0;
    for (let row = firstRow; row < grid.rowCount; row++) {
      const cell = grid.cell(row, column);
      if (cell === undefined || isMissing(cell)) continue;
      const readings = typeof cell === "string" ? readNumeral(cell) : undefined;
      const mark = readings && provenMark(readings);
      if (mark !== undefined) proven.add(mark);
      numbersOverTexts += readings !== undefined || typeof cell === "number" ? 1 : -1;
    }
    if (numbersOverTexts > 0) for (const mark of proven) marks.add(mark);
  }
  return marks;
}
