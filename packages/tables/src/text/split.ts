import Papa from "papaparse";
import { isNumber } from "../cells/causes.ts";
import { Unreadable } from "../faults.ts";
import { type Cell, columnLetters, trimText } from "../grid/cell.ts";
import { Grid } from "../grid/grid.ts";

const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,8})$/;
const MOST_SHARED_TEXTS = 1 << 12;

/** Splits text whose lines all end in a line feed. */
export function split(text: string, delimiter: string): Grid {
  const grid = new Grid({ delimiter });
  const toCell = cellMaker();
  let rowNumber = 0;
  Papa.parse<string[]>(closeUpQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    // The fast mode splits the whole file into lines first, which doubles the memory.
    fastMode: false,
    step: ({ data: fields, errors }) => {
      rowNumber++;
      if (errors.length > 0 || swallowsRows(fields, delimiter)) throw brokenQuotes(rowNumber, fields);
      for (let column = 0; column < fields.length; column++) {
        const field = trimText(fields[column]);
        if (field !== "") grid.addCell(column, toCell(field));
      }
      grid.endRow(rowNumber, fields.length);
    },
  });
  return grid;
}

/** People type `a, "b"`, but a quote opens a field only as its first character. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "') && !text.includes('" ')) return text;
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(new RegExp(`(?<=^|[\\n${mark}]) *("[^"]*(?:""[^"]*)*") *`, "g"), "$1");
}

/** Whole numbers and repeated labels, the bulk of a large file, get no string of their own. */
function cellMaker(): (field: string) => Cell {
  const shared = new Map<string, string>();
  return (field) => {
    if (WHOLE_NUMBER.test(field)) return Number(field);
    const known = shared.get(field);
    if (known === undefined && shared.size < MOST_SHARED_TEXTS) shared.set(field, field);
    return known ?? field;
  };
}

/** Two stray quotes in one column, ditto marks for instance, make a valid cell of the rows between them. */
function swallowsRows(fields: readonly string[], delimiter: string): boolean {
  const column = fields.findIndex((field) => field.includes("\n"));
  if (column < 0 || fields.length === 1) return false;
  const lines = fields[column].split("\n").map((line) => line.split(delimiter));
  const last = lines[lines.length - 1];
  return (
    lines[0].length === fields.length - column &&
    last.length === column + 1 &&
    [...lines[0].slice(1), ...last.slice(0, -1)].some((piece) => isNumber(piece))
  );
}

function brokenQuotes(rowNumber: number, fields: readonly string[]): Unreadable {
  const holder = fields.findIndex((field) => /["\n]/.test(field));
  const column = columnLetters(holder < 0 ? fields.length - 1 : holder);
  return new Unreadable({
    message: `row ${rowNumber}, column ${column}: the quote that opens this cell is not closed at its end`,
    fix: 'Close the quote, and double any quote inside the cell: "5"" pipe".',
  });
}
