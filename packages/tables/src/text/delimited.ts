import Papa from "papaparse";
import { Unreadable } from "../faults.ts";
import { type Cell, columnLetters, trimText } from "../grid/cell.ts";
import { Grid } from "../grid/grid.ts";
import { foldName } from "../grid/names.ts";
import { decodeText } from "./decode.ts";

/** A comma comes last, because it also stands inside numbers and prose. */
const DELIMITERS = ["\t", ";", "|", ","];
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t ]*\n/i;
const SAMPLE_CHARACTERS = 1 << 18;
const SAMPLE_ROWS = 200;
const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,8})$/;
const MOST_SHARED_TEXTS = 1 << 16;

/** A CSV or TSV file. */
export class DelimitedText {
  private readonly text: string;
  private readonly declaredDelimiter: string | undefined;
  private readonly grids = new Map<string, Grid>();

  constructor(bytes: Uint8Array) {
    const text = decodeText(bytes).replace(/\r+\n|\r/g, "\n");
    if (text.includes("\0")) {
      throw new Unreadable({ message: "the file is neither text nor a workbook", fix: "Save it as CSV or .xlsx." });
    }
    if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text)) {
      throw new Unreadable({ message: "the file is a web page or XML, not a table", fix: "Save it as CSV or .xlsx." });
    }
    this.declaredDelimiter = DELIMITER_LINE.exec(text)?.[1];
    // The line stays, empty, so that rows are numbered as in an editor. DOS ended its files with Ctrl-Z.
    this.text = (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(DELIMITER_LINE, "\n");
  }

  /** The headers that the model expects help to tell the delimiter. */
  grid(headers: readonly string[]): Grid {
    const delimiter = this.declaredDelimiter ?? chooseDelimiter(this.text.slice(0, SAMPLE_CHARACTERS), headers);
    const grid = this.grids.get(delimiter) ?? split(this.text, delimiter);
    this.grids.set(delimiter, grid);
    return grid;
  }
}

function chooseDelimiter(sample: string, headers: readonly string[]): string {
  const wanted = headers.map(foldName);
  const unquoted = sample.replace(/"[^"]*"/g, "_").split("\n", SAMPLE_ROWS);
  const votes = unquoted.map((line) => DELIMITERS.find((delimiter) => line.trim().includes(delimiter)));
  const ranked = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: SAMPLE_ROWS }).data;
    const headersFound = rows.map((fields) => {
      const names = fields.map((field) => foldName(unquote(trimText(field))));
      return wanted.filter((name) => names.includes(name)).length;
    });
    const tieBreak = delimiter === "," && votes.every((vote) => vote === undefined) ? 1 : 0;
    const lines = votes.filter((vote) => vote === delimiter).length + tieBreak;
    return { delimiter, headers: Math.max(0, ...headersFound), lines };
  }).sort((a, b) => b.headers - a.headers || b.lines - a.lines);
  return ranked[0].delimiter;
}

function unquote(text: string): string {
  return /^".*"$/.test(text) ? text.slice(1, -1) : text;
}

function split(text: string, delimiter: string): Grid {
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
      if (errors.length > 0) throw brokenQuotes(rowNumber, fields);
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

function brokenQuotes(rowNumber: number, fields: readonly string[]): Unreadable {
  const holder = fields.findIndex((field) => /["\n]/.test(field));
  const column = columnLetters(holder < 0 ? fields.length - 1 : holder);
  return new Unreadable({
    message: `row ${rowNumber}, column ${column}: the quote that opens this cell is not closed at its end`,
    fix: 'Close the quote, and double any quote inside the cell: "5"" pipe".',
  });
}
