import type { DataTable, TableOutcome, TableRequest } from "@clsc/dsl";
import { quote, Unreadable } from "./faults.ts";
import type { Grid } from "./grid/grid.ts";
import { hasHeader } from "./layout/header.ts";
import { namedColumns, readLong } from "./layout/long.ts";
import { holdsNumbers, readMatrix } from "./layout/matrix.ts";
import { readRecords } from "./layout/records.ts";
import { readVector } from "./layout/vector.ts";
import type { RecordsOutcome, RecordsRequest } from "./records.ts";
import { DelimitedText } from "./text/delimited.ts";
import { Workbook } from "./xlsx/workbook.ts";

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
/** Microsoft's compound file, which holds both .xls and encrypted .xlsx workbooks. */
const COMPOUND_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

/** Answers requests from one file, which it parses once. */
export class TableReader {
  private readonly name: string;
  private readonly bytes: Uint8Array;
  private source: Promise<DelimitedText | Workbook> | undefined;

  constructor(name: string, bytes: Uint8Array) {
    this.name = name;
    this.bytes = bytes;
  }

  async read(request: TableRequest): Promise<TableOutcome> {
    try {
      return { table: readLayout(await this.grid(request), request) };
    } catch (error) {
      if (error instanceof Unreadable) return { faults: error.faults };
      throw error;
    }
  }

  async records(request: RecordsRequest): Promise<RecordsOutcome> {
    try {
      const grid = await this.grid({ layout: "matrix", keyCount: 2, sheet: request.sheet });
      return grid.rowCount === 0
        ? { faults: [{ message: "the file is empty" }] }
        : { records: readRecords(grid, request) };
    } catch (error) {
      if (error instanceof Unreadable) return { faults: error.faults };
      throw error;
    }
  }

  private async grid(request: TableRequest): Promise<Grid> {
    this.source ??= open(this.name, this.bytes);
    const source = await this.source;
    const headers = request.layout === "long" ? namedColumns(request) : [];
    if (source instanceof Workbook) {
      if (request.sheet !== undefined) return source.named(request.sheet);
      return source.unnamed((grid) => (request.layout === "long" ? hasHeader(grid, headers) : holdsNumbers(grid)));
    }
    if (request.sheet === undefined) return source.grid(headers);
    throw new Unreadable({
      message: `the file is text and not a workbook, so it has no sheet ${quote(request.sheet)}`,
      fix: "Remove the sheet's name from the model, or save the file as .xlsx.",
    });
  }
}

/** The content decides the format, since files are often renamed rather than converted. */
async function open(name: string, bytes: Uint8Array): Promise<DelimitedText | Workbook> {
  const startsWith = (signature: readonly number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP_SIGNATURE)) return Workbook.open(bytes);
  if (!startsWith(COMPOUND_SIGNATURE)) return new DelimitedText(bytes);
  const isEncrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
  if (isEncrypted) {
    throw new Unreadable({ message: "the workbook is encrypted", fix: "Save a copy without a password." });
  }
  const despiteName = /\.xls$/i.test(name) ? "" : ", whatever its name says";
  throw new Unreadable({
    message: `the file is in the old .xls format${despiteName}`,
    fix: "Open it in a spreadsheet program, and save it as .xlsx or CSV.",
  });
}

function readLayout(grid: Grid, request: TableRequest): DataTable {
  if (grid.rowCount === 0) {
    throw new Unreadable({
      message: `${"sheet" in grid.source ? `sheet ${quote(grid.source.sheet)}` : "the file"} is empty`,
    });
  }
  if (request.layout === "long") return readLong(grid, request);
  if (request.keyCount === 1) return readVector(grid, request.hasDefault ?? false);
  if (request.keyCount === 2) return readMatrix(grid, request.hasDefault ?? false);
  throw new Unreadable({
    message: `a matrix has one or two indices, and cannot give a parameter of ${request.keyCount}`,
    fix: "Name the columns after the file: one for each index, then the value's.",
  });
}
