import { isYear } from "../cells/causes.ts";
import type { PlainValues } from "../cells/plain-values.ts";
import { at, quote } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import { patternOf } from "../grid/names.ts";
import type { Shape } from "../shape/shape.ts";

const SAMPLED_ROWS = 200;
/** A value is unlike those above if it is this many times their largest, or their smallest is this many times it. */
const UNLIKE_RATIO = 10;
/** Fewer values say little of what is usual. */
const LEAST_SAMPLE = 4;
/** A capital first and a word in small letters last, as names seldom have. */
const PHRASE = /^\p{Lu}.* \p{Ll}{3,}$/u;
/** What people note below a table. */
const SETTING =
  /\b(?:rate|factor|horizon|years?|periods?|tax|vat|price|interest|budget|version|updated?|date|count)\b/i;

/**
 * Empty rows may part a table into groups, or set something else below it. Rows after one are entries, with a warning
 * if the first of them, or most, are unlike the rows above.
 */
export function doubtBlocks(shape: Shape, rows: readonly number[], values: PlainValues): void {
  if (shape.hasStatedEnd || shape.labels.every(({ known }) => known.isComplete)) return;
  const { grid } = shape;
  if (!grid.hasEmptyRows) return;
  const starts = rows.flatMap((row, position) => (position > 0 && grid.followsEmptyRow(row) ? [position] : []));
  if (rows.length > 2 && starts.length === rows.length - 1) return;
  // Only the last few can be something else: a table with more is in groups throughout.
  for (const start of starts.slice(-3)) {
    const above = rows.slice(Math.max(0, start - SAMPLED_ROWS), start);
    const below = rows
      .slice(
        start,
        starts.find((other) => other > start),
      )
      .slice(0, SAMPLED_ROWS);
    const isStrange = strangeness(shape, above, values);
    if (2 * below.filter(isStrange).length <= below.length && !isStrange(below[0])) continue;
    const [row, end] = [rows[start], rows[rows.length - 1] + 1];
    shape.findings.warn(
      "data-extent",
      at(shape.place(row), {
        message: `${quote(shape.opening(row))} follows an empty row and is unlike the rows above, but is read as an entry`,
        fix: `If the table ends above it, add: range "${shape.range(row)}". If not: range "${shape.range(end)}".`,
      }),
    );
    return;
  }
}

function strangeness(shape: Shape, above: readonly number[], values: PlainValues): (row: number) => boolean {
  const { grid } = shape;
  const labelTests = shape.labels.map(({ column }) => {
    const textAt = (row: number): string => cellText(grid.cell(row, column) ?? "");
    const texts = above.map(textAt);
    const [patterns, kinds] = [patternOf, kindOf].map((describe) => new Set(texts.map(describe)));
    const hasPhrases = texts.some((text) => PHRASE.test(text));
    return {
      isKin: (row: number) =>
        patterns.has(patternOf(textAt(row))) || (kinds.has("code") && kindOf(textAt(row)) === "code"),
      isOdd: (row: number) => {
        const text = textAt(row);
        const isSeries = patterns.size === 1 && !patterns.has(texts[0]);
        const isOtherKind = texts.length > 1 && (isSeries || !kinds.has(kindOf(text)));
        return isOtherKind || (PHRASE.test(text) && !hasPhrases) || SETTING.test(text);
      },
    };
  });
  const valueTests = shape.numeric.map((column) => {
    const sizes = above.map((row) => Math.abs(values.at(row, column))).filter((size) => size > 0);
    const [least, most, areWhole] = [Math.min(...sizes), Math.max(...sizes), sizes.every(Number.isInteger)];
    return (row: number): boolean => {
      const size = Math.abs(values.at(row, column));
      if (!(size > 0) || sizes.length < 2) return false;
      const isFar = size * UNLIKE_RATIO < least || size > UNLIKE_RATIO * most;
      return (isFar && (sizes.length >= LEAST_SAMPLE || isYear(size))) || (areWhole && size < 1 && least >= 10);
    };
  });
  const fewestCells = Math.min(...above.map((row) => grid.filledCount(row)));
  const areAlike = above.length >= LEAST_SAMPLE && above.every((row) => grid.filledCount(row) === fewestCells);
  return (row) => {
    if (shape.isKnown(row) || labelTests.some(({ isKin }) => isKin(row))) return false;
    const [hasOddLabel, hasOddValue] = [labelTests.some(({ isOdd }) => isOdd(row)), valueTests.some((is) => is(row))];
    if (areAlike && grid.filledCount(row) < fewestCells) return true;
    // A row that fills three columns or more is like the others by that alone.
    return fewestCells > 2 ? hasOddLabel && hasOddValue : hasOddLabel || hasOddValue;
  };
}

function kindOf(text: string): string {
  if (/^\p{L}+(?:[ _-]?\d+|[ _-]\p{Lu})$/u.test(text)) return "code";
  return text.endsWith(":") ? "caption" : /^\d/.test(text) ? "digit" : /^\p{Ll}/u.test(text) ? "small" : "capital";
}
