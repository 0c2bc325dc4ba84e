import { trimText } from "@clsc/dsl";
import Papa from "papaparse";
import type { TextSource } from "../grid/grid.ts";
import { likeness } from "../grid/names.ts";

/** A comma comes last, because it also stands inside numbers and prose. */
const DELIMITERS = ["\t", ";", "|", ","];
const NAMED_DELIMITERS: Readonly<Record<string, string>> = { tab: "\t", "\\t": "\t", space: " " };
const SAMPLE_ROWS = 200;
/** Eurostat's TSV has all of a row's labels in its first cell, under `freq,unit,geo\TIME_PERIOD`. */
export const PACKED_HEADING = /^"?(\w+(?:,\w+)+\\\w+)(?:" *([\t;,])| *([\t;]))/;

export const DELIMITER_LINE = /^"?sep=(.)"?[,;\t ]*\n/i;

export interface Dialect extends TextSource {
  /** Whether the first cell of each row holds several, divided by commas. */
  readonly unpacks: boolean;
}

/** The headings that the model expects help to tell the delimiter. */
export function dialectOf(
  sample: string,
  headings: readonly string[],
  stated: string | undefined,
  mayUnpack: boolean,
): Dialect {
  const given = stated === undefined ? DELIMITER_LINE.exec(sample)?.[1] : (NAMED_DELIMITERS[stated] ?? stated);
  const delimiter = given ?? chooseDelimiter(sample, headings);
  const [, packed, afterQuote, afterBare] = PACKED_HEADING.exec(sample) ?? [];
  const unpacks = packed !== undefined && mayUnpack && !headings.some((name) => likeness(name, packed) > 0);
  const quotesHeadings = /^"[^"\n]*"(?:."[^"\n]*")*\n"/.test(sample);
  return { delimiter: unpacks ? (afterQuote ?? afterBare) : delimiter, unpacks, quotesHeadings };
}

function chooseDelimiter(sample: string, headings: readonly string[]): string {
  const unquoted = sample.replace(/"[^"]*"/g, "_").split("\n", SAMPLE_ROWS);
  const votes = unquoted.map((line) => DELIMITERS.find((delimiter) => line.trim().includes(delimiter)));
  const [best] = DELIMITERS.map((delimiter) => {
    const tieBreak = delimiter === "," && votes.every((vote) => vote === undefined) ? 1 : 0;
    const lines = votes.filter((vote) => vote === delimiter).length + tieBreak;
    return { delimiter, found: headingsFound(sample, delimiter, headings), lines };
  }).sort((a, b) => b.found - a.found || b.lines - a.lines);
  // Spaces stand in labels and titles too, so they divide cells only where nothing else will do.
  if (best.found > 0 || !isSpaced(unquoted)) return best.delimiter;
  if (headings.length > 0) return headingsFound(sample, " ", headings) === headings.length ? " " : best.delimiter;
  return unquoted.some((line) => /[\t;|]|\D,|,\D/.test(line)) ? best.delimiter : " ";
}

/** Whether the first line has no delimiter, and most of the next have several words. */
function isSpaced(lines: readonly string[]): boolean {
  const filled = lines.map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#"));
  const counts = filled.slice(1, 10).map((line) => line.split(/ +/).length);
  return (
    counts.length > 0 && !/[\t;|,]/.test(filled[0]) && counts.filter((count) => count > 1).length > counts.length / 2
  );
}

function headingsFound(sample: string, delimiter: string, headings: readonly string[]): number {
  if (headings.length === 0) return 0;
  const rows = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: SAMPLE_ROWS }).data;
  const counts = rows.map((fields) => {
    const cells = fields.map((field) => trimText(field).replace(/^"(.*)"$/, "$1"));
    return headings.filter((name) => cells.some((cell) => likeness(name, cell) > 0)).length;
  });
  return Math.max(0, ...counts);
}
