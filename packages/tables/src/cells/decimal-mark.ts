import type { Grid } from "../grid/grid.ts";
import { type DecimalMark, provenMark, readNumeral } from "./numeral.ts";

const LEADING_DOLLAR_OR_POUND = /^[-(]?(?:US)?[$£]/;

/** Numbers such as 1,250 and 1.250 that the values around them do not settle. */
export interface Doubt {
  readonly texts: readonly string[];
  /** Whether whole numbers such as 980 stand among them. */
  readonly besideWholeNumbers: boolean;
  /** The marks that the file's other columns prove. */
  readonly elsewhere: ReadonlySet<DecimalMark>;
  readonly delimiter: string | undefined;
}

/** The decimal mark of the doubtful numbers, or undefined if to choose one would be a guess. */
export function settleMark({ texts, besideWholeNumbers, elsewhere, delimiter }: Doubt): DecimalMark | undefined {
  const withPoint = texts.some((text) => text.includes("."));
  const withComma = texts.some((text) => text.includes(","));
  if (elsewhere.size === 1) {
    // Between commas a bare 1.250 is too surely a decimal for another column to overrule it.
    if (delimiter === "," && withPoint && elsewhere.has(",")) return undefined;
    return [...elsewhere][0];
  }
  if (withPoint && withComma) return undefined;
  if (withPoint && texts.some((text) => /€|EUR/.test(text))) return undefined;
  if (withPoint && delimiter === ",") return ".";
  if (elsewhere.size > 1) return undefined;
  // Where a price is written $1,25, spreadsheets divide their cells by semicolons.
  if (withComma && delimiter !== ";" && texts.every((text) => LEADING_DOLLAR_OR_POUND.test(text))) return ".";

  // A program drops a decimal's last zero unless it pads every number, so 1.250 beside 980 suggests thousands.
  const endsInZero = texts.some((text) => /[.,]\d\d0/.test(text));
  if (withComma) return delimiter === ";" && !endsInZero ? "," : undefined;
  return delimiter === ";" || (endsInZero && besideWholeNumbers) ? undefined : ".";
}

/** The marks proven by the columns that are mostly numbers. Keys are left out, as 1.2 may be a code there. */
export function marksInColumns(grid: Grid, firstRow: number, columns: readonly number[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const column of columns) {
    const proven = new Set<DecimalMark>();
    let numbersOverTexts = 0;
    for (let row = firstRow; row < grid.rowCount; row++) {
      const cell = grid.cell(row, column);
      if (cell === undefined) continue;
      const readings = typeof cell === "string" ? readNumeral(cell) : undefined;
      const mark = readings && provenMark(readings);
      if (mark !== undefined) proven.add(mark);
      numbersOverTexts += readings !== undefined || typeof cell === "number" ? 1 : -1;
    }
    if (numbersOverTexts > 0) for (const mark of proven) marks.add(mark);
  }
  return marks;
}
