import { flagged, isError, isMissing, isNumber, isYear } from "../cells/causes.ts";
import { at, quote } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import type { Shape } from "../shape/shape.ts";

const NAMED_NOTE = /^(?:(?:data )?sources?|notes?|quellen?|fuentes?|fonte|notas?|bron|källa|kilde|źródło|zdroj)\s?:/i;
const MARKED_NOTE = /^(?:[#*†]+ +\p{L}|©|\(\d+ rows?\b|[_=-]{5,}$|```$)/u;
/** A sentence, a caption, a footnote's mark, or the head of a legend. */
const PROSE =
  /\S+ \S+ \S+ \S|:(?: |$)|^[*†¹²³]|^\(?\w\) |^(?:special values?|legend|(?:foot)?notes?|sources?|(?:\w+ )?flags?)$/i;
/** With no empty row above it, a note must be told from a long name. */
const SENTENCE = /\S (?:\p{Ll}+ ){2}\p{Ll}|^[^\d:]+: |^[*†¹²³]|^\(?\w\) /u;
const CAPTIONED = /^\p{L}+: /u;

export function announcesNote(text: string): boolean {
  return NAMED_NOTE.test(text) || MARKED_NOTE.test(text);
}

/** Whether a row announces itself as a note, and holds no number. */
export function isPlainNote(grid: Grid, row: number): boolean {
  const [first, ...rest] = grid.filled(row);
  const text = cellText(first.cell);
  return announcesNote(text) && !rest.some(({ cell }) => isNumber(cell));
}

/** The first of the notes that end the rows before `end`; or `end`. A note has none of the values that an entry has. */
export function footerStart(shape: Shape, end: number): number {
  const { grid, header, findings } = shape;
  let start = end;
  let isSure = true;
  for (let row = end - 1; row >= header.first && !isEntry(shape, row); row--) {
    const text = shape.opening(row);
    const isAnnounced = announcesNote(text);
    const isSetOff = row > header.first && grid.followsEmptyRow(row);
    const isAlone = grid.filledCount(row) === 1 && grid.filledCount(header.first) > 1;
    const isProse = isSetOff ? (isAlone && PROSE.test(text)) || text.endsWith(":") : isAlone && SENTENCE.test(text);
    if (!isAnnounced && !isProse) continue;
    start = row;
    isSure = isAnnounced || isSetOff;
  }
  const last = start - 1;
  if (!isSure) {
    findings.warn(
      "data-extent",
      at(shape.place(start), {
        message: `${quote(shape.opening(start))} has no values beside it, so it is left out as a note`,
        fix: `If it is an entry, complete it. If not, add: range "${shape.range(start)}".`,
      }),
    );
  } else if (last > header.first && NAMED_NOTE.test(shape.opening(last)) && !isPlainlyEntry(shape, last)) {
    findings.warn(
      "data-extent",
      at(shape.place(last), {
        message: `${quote(shape.opening(last))} begins like a note, but has a number and is read as an entry`,
        fix: `If it is a note, add: range "${shape.range(last)}". If not: range "${shape.range(start)}".`,
      }),
    );
  }
  return start;
}

function isEntry(shape: Shape, row: number): boolean {
  const { grid, numeric } = shape;
  const text = shape.opening(row);
  if (shape.isKnown(row) || (NAMED_NOTE.test(text) && isPlainlyEntry(shape, row))) return true;
  // In "Source: survey, 2024" a comma has made a cell of the year.
  const isValue = (column: number): boolean => {
    const cell = grid.cell(row, column);
    if (column === grid.firstColumn(row) && !isNumber(cell)) return false;
    if (isYear(cell) && (announcesNote(text) || text.endsWith(":"))) return holdsThousands(shape, row, column);
    return isNumber(cell) || isMissing(cell) || flagged(cell) !== undefined || (cell !== undefined && isError(cell));
  };
  if (numeric.length > 0) return numeric.some(isValue);
  return !announcesNote(text) && !text.endsWith(":") && grid.filledCount(row) >= grid.filledCount(shape.header.first);
}

/** Whether a year could pass for a value of the column, straight below the table. */
function holdsThousands({ grid }: Shape, row: number, column: number): boolean {
  const above = grid.cell(row - 1, column);
  return !grid.followsEmptyRow(row) && typeof above === "number" && above >= 1000 && above < 4000 && !isYear(above);
}

/** A row that begins like a note, though only in a column of remarks, or as the table's first label does too. */
function isPlainlyEntry(shape: Shape, row: number): boolean {
  const { grid, header, labels, numeric } = shape;
  if (shape.isKnown(row)) return true;
  const isFull = [...labels.map(({ column }) => column), ...numeric.slice(-1)].every(
    (column) => grid.cell(row, column) !== undefined,
  );
  if (!isFull || grid.followsEmptyRow(row)) return false;
  const column = grid.firstColumn(row);
  if (!shape.isLabel(column)) return grid.filledCount(row) >= grid.filledCount(header.first) && !endsInYear(shape, row);
  const others = [header.first, row - 1].filter((other) => other >= header.first && other !== row);
  return others.some((other) => CAPTIONED.test(shape.opening(other)) && (numeric.length > 0 || other === header.first));
}

function endsInYear({ grid, header }: Shape, row: number): boolean {
  const column = grid.firstColumn(row);
  return isYear(grid.cell(row, grid.lastColumn(row))) && grid.cell(header.first, column) !== undefined;
}

/** The first of the last rows that hold one cell each, and that an empty row parts from the table. */
export function looseFooter(grid: Grid, firstRow: number, end: number): number | undefined {
  let start: number | undefined;
  for (let row = end - 1; row > firstRow && grid.filledCount(row) === 1; row--) {
    if (grid.followsEmptyRow(row)) start = row;
  }
  return start;
}
