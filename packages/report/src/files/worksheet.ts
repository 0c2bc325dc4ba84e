import { batchesOf, type Cell, cellText } from "./table.ts";

export const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/** The cell styles are: 0 plain, 1 a heading, and 2 text that stays text even when it is edited. */
export const STYLES = `<styleSheet xmlns="${SPREADSHEET}">\
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
<cellXfs count="3"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/>\
<xf numFmtId="0" fontId="0" xfId="0" quotePrefix="1"/></cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const LONGEST_TEXT = 32_767;

/** A result that the chosen format cannot hold. Its message is a clause for the user. */
export class FormatLimitError extends Error {}

/** XML cannot hold control characters, so Excel spells them `_x0007_`, and escapes text that looks like that. */
export function escapeCell(text: string): string {
  return text
    .replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/giu, (character) => {
      return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
    })
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function columnName(at: number): string {
  return (at >= 26 ? columnName(Math.floor(at / 26) - 1) : "") + String.fromCharCode(65 + (at % 26));
}

function textCell(text: string, style: number): string {
  if (text.length > LONGEST_TEXT) {
    throw new FormatLimitError(
      `a cell holds at most ${LONGEST_TEXT} characters, but "${text.slice(0, 40)}…" has ${text.length}`,
    );
  }
  const space = text.trim() === text ? "" : ' xml:space="preserve"';
  return `${style ? ` s="${style}"` : ""} t="inlineStr"><is><t${space}>${escapeCell(text)}</t></is></c>`;
}

/** The XML of one sheet, in pieces. Its heading stays in view. */
export function* worksheet(
  header: readonly string[],
  rows: Iterable<readonly Cell[]>,
  widths: readonly number[] = header.map((name) => Math.min(40, Math.max(14, name.length + 3))),
): Generator<string> {
  const columns = header.map((_, at) => columnName(at));
  const written = new Map<string, string>();
  const content = (cell: string | number): string => {
    if (typeof cell === "number" && Number.isFinite(cell)) return `><v>${cell}</v></c>`;
    const text = cellText(cell);
    const xml = written.get(text) ?? textCell(text, /^\s*[=+\-@]/.test(text) ? 2 : 0);
    if (written.size < 100_000) written.set(text, xml);
    return xml;
  };
  yield `<worksheet xmlns="${SPREADSHEET}"><sheetViews><sheetView workbookViewId="0">\
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>\
<cols>${widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`).join("")}</cols>\
<sheetData><row r="1">${header.map((name, at) => `<c r="${columns[at]}1"${textCell(name, 1)}`).join("")}</row>`;
  let number = 1;
  for (const batch of batchesOf(rows, 1000)) {
    let xml = "";
    for (const row of batch) {
      xml += `<row r="${++number}">`;
      for (let at = 0; at < row.length; at++) {
        const cell = row[at];
        if (cell !== undefined) xml += `<c r="${columns[at]}${number}"${content(cell)}`;
      }
      xml += "</row>";
    }
    yield xml;
  }
  yield "</sheetData></worksheet>";
}
