import Papa from "papaparse";
import { Unreadable } from "../faults.ts";
import { trimText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { foldName } from "../grid/names.ts";
import { decodeText } from "./decode.ts";
import { split } from "./split.ts";

/** A comma comes last, because it also stands inside numbers and prose. */
const DELIMITERS = ["\t", ";", "|", ","];
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t ]*\n/i;
const SAMPLE_CHARACTERS = 1 << 18;
const SAMPLE_ROWS = 200;

/** A CSV or TSV file. */
export class DelimitedText {
  private readonly text: string;
  private readonly declaredDelimiter: string | undefined;
  private readonly grids = new Map<string, Grid>();

  constructor(bytes: Uint8Array) {
    const text = decodeText(bytes).replace(/\r+\n|\r/g, "\n");
    if (text.includes("\0")) {
      const row = text.slice(0, text.indexOf("\0")).split("\n").length;
      throw new Unreadable({
        message: `row ${row} holds a zero byte: the file is damaged, or is neither text nor a workbook`,
        fix: "Save the table as CSV or .xlsx.",
      });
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
