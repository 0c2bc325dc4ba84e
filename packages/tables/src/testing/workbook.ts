import { strToU8, zipSync } from "fflate";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

interface Parts {
  /** The XML inside each worksheet, by the sheet's name. */
  sheets: Record<string, string>;
  strings?: string;
  styles?: string;
  settings?: string;
}

export function workbook({ sheets, strings = "", styles = "", settings = "" }: Parts): Uint8Array {
  const names = Object.keys(sheets);
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const listed = names.map((name, n) => `<sheet name="${name}" r:id="s${n}"/>`).join("");
  const related = names.map((_, n) => relation(`s${n}`, "worksheet", `/xl/worksheets/${n}.xml`)).join("");
  const parts = {
    ...Object.fromEntries(names.map((name, n) => [`xl/worksheets/${n}.xml`, `<worksheet>${sheets[name]}</worksheet>`])),
    "_rels/.rels": `<Relationships>${relation("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}">${settings}<sheets>${listed}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related}${relation("t", "sharedStrings", "strings.xml")}${relation("y", "styles", "styles.xml")}</Relationships>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** A cell is a number, a text, the XML of a `c` element, or null for an empty one. */
export function sheetData(...rows: (string | number | null)[][]): string {
  const cell = (content: string | number | null) => {
    if (content === null) return "<c/>";
    if (typeof content === "number") return `<c><v>${content}</v></c>`;
    return content.startsWith("<c") ? content : `<c t="inlineStr"><is><t>${content}</t></is></c>`;
  };
  return `<sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>`;
}
