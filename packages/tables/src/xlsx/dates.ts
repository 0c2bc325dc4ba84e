import type { Archive } from "./archive.ts";
import { decodeEntities } from "./xml.ts";

/** The ranges of built-in number formats that show a date or a time, those of East Asian editions included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
const DAY_MS = 86_400_000;

/** A date is stored as a number, and only its style tells it from one. True for each style that shows a date. */
export async function readDateStyles(archive: Archive, path: string): Promise<boolean[]> {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  let section = "";
  await archive.parse(path, {
    open: (name, attributes) => {
      if (name === "numFmts" || name === "cellXfs") section = name;
      else if (name === "xf" && section === "cellXfs") formats.push(Number(attributes().numFmtId));
      else if (name === "numFmt" && section === "numFmts") {
        const { numFmtId, formatCode = "" } = attributes();
        codes.set(Number(numFmtId), decodeEntities(formatCode));
      }
    },
    close: (name) => {
      if (name === section) section = "";
    },
  });
  return formats.map((format) => {
    const code = codes.get(format);
    return code === undefined ? BUILT_IN_DATES.some(([from, to]) => from <= format && format <= to) : showsDate(code);
  });
}

function showsDate(code: string): boolean {
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|s\.0+/gi, "");
  return /[dmyhs]/i.test(symbols) && !/[0#?]/.test(symbols);
}

/** 2024-01-31, with the time if there is one; a time alone for less than a day. */
export function dateText(serial: number, countsFrom1904: boolean): string {
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round((serial * DAY_MS) / 1000) * 1000);
  if (Number.isNaN(date.getTime())) return String(serial);
  const text = date.toISOString();
  return serial >= 0 && serial < 1 ? text.slice(11, 16) : isoDateText(text);
}

export function isoDateText(iso: string): string {
  return iso
    .slice(0, 19)
    .replace("T", " ")
    .replace(/ 00:00:00$/, "");
}
