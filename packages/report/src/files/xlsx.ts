import { strToU8, Zip, ZipDeflate } from "fflate";
import { SheetNames } from "./sheet-names.ts";
import type { Cell, Facts, Table } from "./table.ts";
import { escapeCell, FormatLimitError, SPREADSHEET, STYLES, worksheet } from "./worksheet.ts";

/** Excel's limit, less the heading. */
const MOST_ROWS = 1_048_575;
/** The limit of a zip archive without 64-bit sizes. */
const MOST_BYTES = 2 ** 32 - 1;

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";

type Part = readonly [path: string, xml: Iterable<string>];

interface Sheet {
  readonly name: string;
  readonly xml: Iterable<string>;
}

/** A workbook, in pieces. Its first sheet holds the facts, and says which sheet holds what. */
export function xlsxFile(facts: Facts, tables: readonly Table[], mostRows = MOST_ROWS): Iterable<Uint8Array> {
  const names = new SheetNames();
  const about = names.next("About");
  const contents: Cell[][] = [];
  const sheets = tables.flatMap((table) => {
    const rows = table.rows()[Symbol.iterator]();
    const count = Math.max(1, Math.ceil(table.size / mostRows));
    return Array.from({ length: count }, (_, part): Sheet => {
      const name = names.next(table.name);
      const share =
        count > 1 ? `rows ${part * mostRows + 1} to ${Math.min(table.size, (part + 1) * mostRows)}` : undefined;
      contents.push([name, table.name, [table.description, share].filter((note) => note).join("; ") || undefined]);
      return { name, xml: worksheet(table.header, taken(rows, mostRows)) };
    });
  });
  const overview = worksheet(["about", "value", "note"], [...facts, [], ["sheet", "holds"], ...contents], [32, 68, 50]);
  return zipped(partsOf([{ name: about, xml: overview }, ...sheets]));
}

function* taken<Item>(items: Iterator<Item>, most: number): Generator<Item> {
  for (let count = 0; count < most; count++) {
    const next = items.next();
    if (next.done) return;
    yield next.value;
  }
}

function partsOf(sheets: readonly Sheet[]): Part[] {
  const each = (xml: (number: number, name: string) => string): string =>
    sheets.map(({ name }, at) => xml(at + 1, name)).join("");
  const type = (path: string, kind: string): string =>
    `<Override PartName="/xl/${path}.xml" ContentType="${TYPES}.${kind}+xml"/>`;
  const relation = (id: string, kind: string, path: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${kind}" Target="${path}.xml"/>`;
  const relations = (...xml: string[]): string[] => [
    `<Relationships xmlns="${PACKAGE}/relationships">`,
    ...xml,
    "</Relationships>",
  ];
  return [
    [
      "[Content_Types].xml",
      [
        `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/>`,
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
        type("workbook", "sheet.main") + type("styles", "styles"),
        `${each((number) => type(`worksheets/sheet${number}`, "worksheet"))}</Types>`,
      ],
    ],
    ["_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook"))],
    [
      "xl/workbook.xml",
      [
        `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
        each((number, name) => `<sheet name="${escapeCell(name)}" sheetId="${number}" r:id="rId${number}"/>`),
        "</sheets></workbook>",
      ],
    ],
    [
      "xl/_rels/workbook.xml.rels",
      relations(
        each((number) => relation(`rId${number}`, "worksheet", `worksheets/sheet${number}`)),
        relation(`rId${sheets.length + 1}`, "styles", "styles"),
      ),
    ],
    ["xl/styles.xml", [STYLES]],
    ...sheets.map(({ xml }, at): Part => [`xl/worksheets/sheet${at + 1}.xml`, xml]),
  ];
}

function* zipped(parts: readonly Part[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let size = 0;
  const zip = new Zip((fault, bytes) => {
    if (fault) throw fault;
    size += bytes.length;
    ready.push(bytes);
  });
  for (const [path, xml] of parts) {
    const entry = new ZipDeflate(path, { level: 2 });
    // fflate sets "sizes follow the data" in an entry's header but not in the directory, which strict readers refuse.
    // This sets it in both.
    Object.assign(entry, { flag: 4 });
    zip.add(entry);
    entry.push(strToU8('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const piece of xml) {
      entry.push(strToU8(piece));
      if (Math.max(size, entry.size) > MOST_BYTES) throw new FormatLimitError("a workbook holds at most 4 GB");
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
