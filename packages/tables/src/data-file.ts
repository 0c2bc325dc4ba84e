import type { FileOutcome, TableRequest } from "@clsc/dsl";
import type { Content } from "./content.ts";
import type { TableReader } from "./reader.ts";
import type { RecordsOutcome, RecordsRequest } from "./records.ts";

/** A CSV, TSV or .xlsx file. It is parsed once, however many declarations read it. */
export class DataFile {
  private readonly name: string;
  private readonly content: Content;
  private reader: Promise<TableReader> | undefined;

  constructor(name: string, content: Content) {
    this.name = name;
    this.content = content;
  }

  async read(request: TableRequest): Promise<FileOutcome> {
    return (await this.opened()).read(request);
  }

  async records(request: RecordsRequest = {}): Promise<RecordsOutcome> {
    return (await this.opened()).records(request);
  }

  private opened(): Promise<TableReader> {
    // Loaded on demand, so that a model without data files starts without the parsers.
    this.reader ??= import("./reader.ts").then(({ TableReader }) => new TableReader(this.name, this.content));
    return this.reader;
  }
}
