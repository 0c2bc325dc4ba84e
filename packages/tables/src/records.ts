import type { TableFault } from "@clsc/dsl";

/** A whole table, each of whose headings names something: the observations of a fit, or a list of scenarios. */
export interface Records {
  readonly count: number;
  readonly columns: readonly RecordColumn[];
  /** Doubts about what was read. They have the form of faults. */
  readonly warnings: readonly TableFault[];
  /** `row 7`, after the sheet if there is one. */
  place(record: number): string;
}

export interface RecordColumn {
  readonly heading: string;
  /** `row 1, column C`. */
  readonly headingPlace: string;
  /** One for each record, and undefined for an empty cell. */
  readonly texts: readonly (string | undefined)[];
  /** NaN for a cell that is empty or marked as missing, and throughout a column that was asked for as text. */
  readonly values: Float64Array;
  /** `row 7, column "rho[p2]"`. */
  place(record: number): string;
}

export interface RecordsRequest {
  readonly sheet?: string;
  /** The headings, in any case, of columns that hold no numbers. They need not be there. */
  readonly textColumns?: readonly string[];
  /** Says which of the other columns hold numbers. All do by default. */
  readonly hasNumbers?: (heading: string) => boolean;
}

/** A fault's message gives the row, the column and the cause, but not the file's name. */
export type RecordsOutcome = { readonly records: Records } | { readonly faults: readonly TableFault[] };
