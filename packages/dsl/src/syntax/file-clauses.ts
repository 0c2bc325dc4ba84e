export interface ClauseMeaning {
  readonly help: string;
  /** What an editor offers. Unless `accepts` says otherwise, nothing else is allowed. */
  readonly values: readonly string[];
  readonly accepts?: (text: string) => boolean;
}

/** Cells of a sheet or a text file. Rows count from 1 and columns from 0, and both ends are included. */
export interface CellRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const FILE_KEYWORDS = [
  ...["sheet", "range", "separator", "decimal", "encoding"],
  ...["totals", "flags", "units", "blanks", "labels", "headings"],
] as const;

export type FileClause = (typeof FILE_KEYWORDS)[number];

/** What may follow a file's name, each with a quoted text, to state what the reader would otherwise guess. */
export const FILE_CLAUSES: Readonly<Record<FileClause, ClauseMeaning>> = {
  sheet: { help: "The workbook's sheet that holds the table.", values: [], accepts: () => true },
  range: {
    help: "The table's cells, with its headings. An end may lack its row, or both their columns.",
    values: ["A3:D20", "A3:D", "3:20"],
    accepts: (text) => parseRange(text) !== undefined,
  },
  separator: {
    help: "What divides the cells of a text file.",
    values: [",", ";", "tab", "space", "|"],
    accepts: (text) => /^(?:tab|space|\\t|[^"])$/.test(text),
  },
  decimal: { help: "The decimal mark.", values: [".", ","] },
  encoding: {
    help: "The encoding of a text file, by its name on the web.",
    values: ["utf-8", "windows-1252", "windows-1250", "windows-1251", "macintosh", "gbk", "shift_jis"],
    accepts: isEncoding,
  },
  totals: { help: "Whether what looks like a total is left out, or is an entry.", values: ["ignored", "none"] },
  flags: { help: "A flag after a number, as in 12.3 e, is dropped.", values: ["ignored"] },
  units: { help: "The values are meant to differ in their currency or per cent sign.", values: ["mixed"] },
  blanks: { help: "Whether a blank label repeats the one above it.", values: ["above", "empty"] },
  labels: {
    help: "Labels are meant as they are stored, or as a workbook shows them: 7 or 007.",
    values: ["stored", "shown"],
  },
  headings: { help: "Only those columns of a matrix are read whose headings are in the set.", values: ["listed"] },
};

export function parseRange(text: string): CellRange | undefined {
  const corners = /^([A-Z]{0,3})(\d*):([A-Z]{0,3})(\d*)$/.exec(text.toUpperCase().replace(/[$\s]/g, ""));
  if (corners === null || corners[1] + corners[2] === "") return undefined;
  const [, left, top, right, bottom] = corners;
  const column = (letters: string): number =>
    [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
  const range = {
    top: Number(top || 1),
    bottom: Number(bottom || Infinity),
    left: column(left || "A"),
    right: right === "" ? Infinity : column(right),
  };
  return range.top >= 1 && range.top <= range.bottom && range.left <= range.right ? range : undefined;
}

function isEncoding(name: string): boolean {
  try {
    return new TextDecoder(name).encoding !== "";
  } catch {
    return false;
  }
}
