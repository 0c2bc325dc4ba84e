import type { TableOutcome, TableRequest } from "@clsc/dsl";
import type { TableReader } from "./reader.ts";
import type { RecordsOutcome, RecordsRequest } from "./records.ts";

/** A CSV, TSV or .xlsx file. It is parsed once, however many declarations read it. */
export class DataFile {
  private readonly name: string;
  private readonly bytes: Uint8Array;
  private reader: Promise<TableReader> | undefined;

  constructor(name: string, bytes: Uint8Array) {
    this.name = name;
    this.bytes = bytes;
  }

  async read(request: TableRequest): Promise<TableOutcome> {
    return (await this.opened()).read(request);
  }

  async records(request: RecordsRequest = {}): Promise<RecordsOutcome> {
    return (await this.opened()).records(request);
  }

  private opened(): Promise<TableReader> {
    // Loaded on demand, so that a model without data files starts without the parsers.
    this.reader ??= import("./reader.ts").then(({ TableReader }) => new TableReader(this.name, this.bytes));
    return this.reader;
  }
}
