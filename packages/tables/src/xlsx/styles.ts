import { ANY_CURRENCY } from "../cells/numeral.ts";
import type { NumberFormat } from "../grid/cell.ts";
import type { Archive } from "./archive.ts";

/** The ranges of built-in number formats that show a date or a time, those of East Asian and Thai editions included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const BUILT_IN_PERCENTAGES = [9, 10, 67, 68];

/** What a cell's style does to its number. */
export type Style = "date" | NumberFormat | undefined;

/** A date is stored as a number, and only its style tells it from one. */
export async function readStyles(archive: Archive, path: string): Promise<Style[]> {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  let section = "";
  await archive.parse(path, {
    open: (name, attributes) => {
      if (name === "numFmts" || name === "cellXfs") section = name;
      else if (name === "xf" && section === "cellXfs") formats.push(Number(attributes().numFmtId));
      else if (name === "numFmt" && section === "numFmts") {
        const { numFmtId, formatCode = "" } = attributes();
        codes.set(Number(numFmtId), formatCode);
      }
    },
    close: (name) => {
      if (name === section) section = "";
    },
  });
  return formats.map((format) => {
    const code = codes.get(format);
    if (code !== undefined) return showsDate(code) ? "date" : numberFormat(code);
    if (BUILT_IN_PERCENTAGES.includes(format)) return { unit: "%" };
    return BUILT_IN_DATES.some(([from, to]) => from <= format && format <= to) ? "date" : undefined;
  });
}

function showsDate(code: string): boolean {
  const [symbols] = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|(?<=s\]?)\.0+/gi, "").split(";");
  return /[dmyhs]|g+e/i.test(symbols) && !/[0#?]/.test(symbols);
}

function numberFormat(code: string): NumberFormat | undefined {
  if (/^0{2,}$/.test(code)) return { digits: code.length };
  if (code.replace(/"[^"]*"|[\\_*]./g, "").includes("%")) return { unit: "%" };
  // [$€-407] is a sign and its country, and `_€` is only a space as wide as the sign.
  const shown = code.replace(/\[(?:\$([^\]-]*))?[^\]]*\]|[_*].|["\\]/g, "$1");
  const unit = ANY_CURRENCY.exec(shown)?.[0].replace(".", "");
  return unit === undefined ? undefined : { unit };
}
