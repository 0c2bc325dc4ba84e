import Papa from "papaparse";
import { isNumber } from "../cells/causes.ts";
import { Unreadable } from "../faults.ts";
import { columnLetters } from "../grid/cell.ts";
import { DELIMITER_LINE, type Dialect } from "./dialect.ts";
import { LONGEST_ROW } from "./pieces.ts";

/** A line with an odd number of quotes. */
const OPEN_QUOTE = /^[^"\n]*(?:"[^"\n]*"[^"\n]*)*"[^"\n]*\n/m;

export interface RowTaker {
  /** Gets the fields of each row, empty rows included, until it returns false. */
  take(fields: readonly string[], rowNumber: number): boolean;
  /** May pass over a whole piece, which follows the row of that number. Returns its rows then, and otherwise 0. */
  skip(piece: string, rowNumber: number): number;
}

export function split(pieces: Iterable<string>, { delimiter, unpacks }: Dialect, { take, skip }: RowTaker): void {
  let rowNumber = 0;
  let isStopped = false;
  /** The start of a row whose quoted cell goes on in the next piece. */
  let rest = "";
  for (const piece of pieces) {
    const skipped = rest === "" ? skip(piece, rowNumber) : 0;
    rowNumber += skipped;
    if (skipped > 0) continue;
    // The line that names the delimiter stays, empty, so that rows are numbered as in an editor.
    const text = closeUp(rest + (rowNumber === 0 ? piece.replace(DELIMITER_LINE, "\n") : piece), delimiter);
    if (text.includes("\0")) throw zeroByte(rowNumber + text.slice(0, text.indexOf("\0")).split("\n").length);
    const hasQuotes = text.includes('"');
    const parser: Papa.Parser = new Papa.Parser({
      delimiter,
      newline: "\n",
      // The fast mode splits the whole text into lines first, which doubles the memory.
      fastMode: false,
      step: ({ data: [fields], errors }: Papa.ParseStepResult<string[][]>) => {
        rowNumber++;
        if (hasQuotes && (errors.length > 0 || hasDittoMarks(fields, delimiter))) throw brokenQuotes(rowNumber, fields);
        isStopped = !take(unpacks ? [...fields[0].split(","), ...fields.slice(1)] : fields, rowNumber);
        if (isStopped) parser.abort();
      },
    });
    const { meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    if (isStopped) return;
    rest = text.slice(meta.cursor);
    if (rest.length > LONGEST_ROW) break;
  }
  if (rest === "") return;
  throw brokenQuotes(rowNumber + 1, Papa.parse<string[]>(rest, { delimiter, newline: "\n", preview: 1 }).data[0]);
}

/** How many rows a piece has, if each line is one; or else 0. */
export function wholeRows(piece: string): number {
  if (piece.includes('"') && OPEN_QUOTE.test(piece)) return 0;
  let rows = 0;
  for (let end = piece.indexOf("\n"); end >= 0; end = piece.indexOf("\n", end + 1)) rows++;
  return rows;
}

/** People type `a, "b"`, but a quote opens a field only as its first character. A run of spaces divides only once. */
function closeUp(text: string, delimiter: string): string {
  // R puts a backslash before a quote inside a cell.
  if (delimiter === " ")
    return text.replace(/\\"(?![ \n]["\d-]|\n)/g, '""').replace(/("[^"]*")|^ +| +$|( ) +/gm, "$1$2");
  if (!text.includes(' "') && !text.includes('" ')) return text;
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(new RegExp(`(?<=^|[\\n${mark}]) *("[^"]*(?:""[^"]*)*") *`, "g"), "$1");
}

/**
 * Two stray quotes in one column make a valid cell of the rows between them. Gives the column of a cell whose first
 * and last lines would each complete a row, with their numbers in the same places.
 */
export function foldedColumn(fields: readonly string[], delimiter: string): number | undefined {
  const column = fields.findIndex((field) => field.includes("\n"));
  if (column < 0 || fields.length === 1) return undefined;
  const lines = fields[column].split("\n").map((line) => line.split(delimiter));
  const rows = [
    [...fields.slice(0, column), ...lines[0]],
    [...lines[lines.length - 1], ...fields.slice(column + 1)],
  ];
  if (rows.some((row) => row.length !== fields.length)) return undefined;
  const [first, last] = rows.map((row) => row.map((field, at) => at !== column && isNumber(field.trim())));
  return first.includes(true) && first.every((isNumeric, at) => isNumeric === last[at]) ? column : undefined;
}

/** A quote that is a whole cell, and stands for the one above. */
function hasDittoMarks(fields: readonly string[], delimiter: string): boolean {
  const column = foldedColumn(fields, delimiter);
  const edges = column === undefined ? [] : [fields[column].at(0), fields[column].at(-1)];
  return edges.some((edge) => edge === delimiter || edge === "\n");
}

function brokenQuotes(rowNumber: number, fields: readonly string[]): Unreadable {
  const holder = fields.findIndex((field) => /["\n]/.test(field));
  const column = columnLetters(holder < 0 ? fields.length - 1 : holder);
  return new Unreadable({
    message: `row ${rowNumber}, column ${column}: the quote that opens this cell is not closed at its end`,
    fix: 'Close the quote, and double any quote inside the cell: "5"" pipe".',
  });
}

function zeroByte(rowNumber: number): Unreadable {
  return new Unreadable({
    message: `row ${rowNumber} holds a zero byte: the file is damaged, or is neither text nor a workbook`,
    fix: "Save the table as CSV or .xlsx.",
  });
}
