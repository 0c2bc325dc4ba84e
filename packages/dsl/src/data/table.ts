import type { Label } from "../model/label.ts";

/** What a `from` clause asks of a file. */
export type TableRequest = {
  readonly sheet?: string;
  /** The parameter has a default, so an empty cell of a matrix is no entry rather than a fault. */
  readonly hasDefault?: boolean;
} & (
  | { readonly layout: "long"; readonly keyColumns: readonly string[]; readonly valueColumn?: string }
  /** No columns were named: a matrix with headings for two keys, or one labelled row or column for one. */
  | { readonly layout: "matrix"; readonly keyCount: number }
);

/** Entry e has the label labels[codes[e]]. Labels are distinct, in order of first appearance. */
export interface KeyColumn {
  readonly labels: readonly Label[];
  readonly codes: Int32Array;
}

/** A file's entries in file order. Repeated keys and unknown labels are for the model to judge. */
export interface DataTable {
  readonly count: number;
  readonly keys: readonly KeyColumn[];
  /** One for each entry; empty when only keys were asked for. */
  readonly values: Float64Array;
  /** Where an entry's key, or else its value, stands in the file: `row 7, column "demand"`. */
  place(entry: number, key?: number): string;
  /** What was passed over as a header or as remarks. Each is a fault if its heading is a label of the last key. */
  readonly unread?: readonly { readonly heading: Label; readonly fault: TableFault }[];
  /** The table with its labels taken from each other column that may hold them. */
  otherReadings?(): readonly DataTable[];
}

/** Why a file cannot be read. The message gives the row, the column and the cause, but not the file's name. */
export interface TableFault {
  readonly message: string;
  readonly fix?: string;
}

export type TableOutcome = { readonly table: DataTable } | { readonly faults: readonly TableFault[] };
