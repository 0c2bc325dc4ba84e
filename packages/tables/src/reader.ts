import { type FileOutcome, parseRange, type TableRequest } from "@clsc/dsl";
import { allBytes, type Content, firstBytes } from "./content.ts";
import { faultsOf, quote, Unreadable } from "./faults.ts";
import { crop } from "./grid/crop.ts";
import type { Grid } from "./grid/grid.ts";
import { holdsNumbers } from "./layout/frame.ts";
import { hasHeader } from "./layout/header.ts";
import { namedColumns } from "./layout/long.ts";
import { readRecords } from "./layout/records.ts";
import type { RecordsOutcome, RecordsRequest } from "./records.ts";
import { excerptSupply, outcomeOf, type Supply, wholeSupply } from "./supply.ts";
import { DelimitedText } from "./text/delimited.ts";
import { Workbook } from "./xlsx/workbook.ts";

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
const GZIP_SIGNATURE = [0x1f, 0x8b];
/** Microsoft's compound file, which holds both .xls and encrypted .xlsx workbooks. */
const COMPOUND_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

/** Answers requests from one file. The content decides the format, since files are often renamed rather than converted. */
export class TableReader {
  private workbook: Promise<Workbook> | undefined;
  /** By the encoding that the model states. */
  private readonly texts = new Map<string | undefined, DelimitedText>();

  constructor(
    private readonly name: string,
    private readonly content: Content,
  ) {}

  async read(request: TableRequest): Promise<FileOutcome> {
    const read = (unpacks: boolean): Promise<FileOutcome> =>
      this.supply(request, unpacks)
        .then((supply) => outcomeOf(supply, request))
        .catch(faultsOf);
    const outcome = await read(request.layout === "long" || request.filter !== undefined);
    if (request.layout === "long" || !("table" in outcome) || !this.texts.get(request.encoding)?.isPacked)
      return outcome;
    // With no column named, only the model's set can tell whether Eurostat's first cell is one label or several.
    const [{ table }, unpacked] = [outcome, await read(true)];
    const others = "table" in unpacked ? [unpacked.table, ...(unpacked.table.otherReadings?.() ?? [])] : [];
    return { table: { ...table, otherReadings: () => others } };
  }

  records(request: RecordsRequest): Promise<RecordsOutcome> {
    return this.supply({ layout: "matrix", keyCount: 2, sheet: request.sheet }, false)
      .then(({ start }) => ({ records: readRecords(start, request) }))
      .catch(faultsOf);
  }

  private async supply(request: TableRequest, unpacks: boolean): Promise<Supply> {
    const range = parseRange(request.range ?? "");
    const cropped = (grid: Grid): Grid => (range === undefined ? grid : crop(grid, range));
    const names = request.layout === "long" ? namedColumns(request) : [];
    if (this.workbook !== undefined || this.startsWith(ZIP_SIGNATURE)) {
      this.workbook ??= Workbook.open(allBytes(this.content));
      const workbook = await this.workbook;
      const fits = (grid: Grid): boolean =>
        grid.rowCount > 0 && (request.layout === "long" ? hasHeader(grid, names) : holdsNumbers(grid));
      const sheet =
        request.sheet === undefined ? workbook.unnamed((grid) => fits(cropped(grid))) : workbook.named(request.sheet);
      return wholeSupply(cropped(await sheet), request);
    }
    const text = this.texts.get(request.encoding) ?? this.openText(request.encoding);
    this.texts.set(request.encoding, text);
    if (request.sheet !== undefined) {
      throw new Unreadable({
        message: `the file is text and not a workbook, so it has no sheet ${quote(request.sheet)}`,
        fix: "Leave out the sheet's name, or save the file as .xlsx.",
      });
    }
    const filtered = request.filter?.filter(({ parameter }) => parameter === "none").map((name) => name.text) ?? [];
    const dialect = text.dialect(names.length > 0 ? names : filtered, request.separator, unpacks);
    const excerpts = text.isLarge ? excerptSupply(text, dialect, request, cropped) : undefined;
    return excerpts ?? wholeSupply(cropped(text.whole(dialect)), request);
  }

  private startsWith(signature: readonly number[]): boolean {
    const bytes = firstBytes(this.content);
    return signature.every((byte, at) => bytes[at] === byte);
  }

  private openText(encoding: string | undefined): DelimitedText {
    if (this.startsWith(GZIP_SIGNATURE)) {
      throw new Unreadable({
        message: "the file is compressed with gzip",
        fix: "Unpack it, and name the file inside.",
      });
    }
    if (!this.startsWith(COMPOUND_SIGNATURE)) return new DelimitedText(this.content, encoding);
    if (new TextDecoder("utf-16le").decode(firstBytes(this.content)).includes("EncryptedPackage")) {
      throw new Unreadable({ message: "the workbook is encrypted", fix: "Save a copy without a password." });
    }
    const despiteName = /\.xls$/i.test(this.name) ? "" : ", whatever its name says";
    throw new Unreadable({
      message: `the file is in the old .xls format${despiteName}`,
      fix: "Open it in a spreadsheet program, and save it as .xlsx or CSV.",
    });
  }
}
