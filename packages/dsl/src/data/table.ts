import type { Label } from "../model/label.ts";
import type { FilterName } from "../model/row-filter.ts";
import type { FileClause } from "../syntax/file-clauses.ts";

/** What the model states about a file, in place of a guess. */
export type FileSettings = { readonly [Clause in FileClause]?: string };

/** What the model's own text says of the labels of one key. */
export interface KnownLabels {
  /** Whether the model lists them all, so that any other label is none of them. */
  readonly isComplete: boolean;
  has(label: Label): boolean;
}

/** What a `from` clause asks of a file. */
export type TableRequest = FileSettings & {
  /** The parameter has a default, so a missing value is no entry rather than a fault. */
  readonly hasDefault?: boolean;
  /** One for each key. */
  readonly known?: readonly KnownLabels[];
  /** The names in the clause's `where`. */
  readonly filter?: readonly FilterName[];
} & (
    | { readonly layout: "long"; readonly keyColumns: readonly string[]; readonly valueColumn?: string }
    /** No columns were named: a matrix with headings for two keys, or one labelled row or column for one. */
    | { readonly layout: "matrix"; readonly keyCount: number }
  );

/** A cell as a filter sees it. */
export interface FilterCell {
  /** The empty text for an empty cell. */
  readonly label: Label;
  /** The other label that a workbook's number may be, with the zeros that its format shows. */
  readonly shown?: string;
  /** NaN if it holds no sure number. */
  readonly value: number;
  /** Empty, or marked as missing. */
  readonly isMissing: boolean;
}

/** Whether a row is chosen; or, if that hangs on a cell that should be a number and is none, that cell's name. */
export type RowTest = (cellOf: (name: number) => FilterCell) => boolean | number;

/** A table whose rows are yet to be chosen, since that may depend on the model's data. */
export interface FilterableTable {
  /** For each of the filter's names, the number of its column if it has one. */
  readonly columns: readonly (number | undefined)[];
  /** Every row that the test can choose holds each of the `texts` in some cell. */
  select(test: RowTest, texts: readonly string[]): TableOutcome;
}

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
  readonly warnings: readonly TableWarning[];
  readonly reading: Reading;
  /** Where an entry's key, or else its value, stands in the file: `row 7, column "demand"`. */
  place(entry: number, key?: number): string;
  /** A test that would choose the first of two entries and not the second: `unit == "kg"`. */
  telling?(entry: number, other: number): string | undefined;
  /** What was passed over as a header or as remarks. Each is a fault if its heading is a label of the last key. */
  readonly unread?: readonly { readonly heading: Label; readonly fault: TableFault }[];
  /** Present if the labels of a matrix may be values too. Only the sizes of the sets can tell. */
  readonly unlabelled?: { holdsFor(sizes: readonly number[]): boolean; readonly fault: TableFault };
  /** The table with its labels taken from each other place that may hold them. */
  otherReadings?(): readonly DataTable[];
}

/** How a file was read, for the modeller to see. */
export interface Reading {
  readonly sheet?: string;
  readonly encoding?: string;
  readonly separator?: string;
  /** Absent if no number needed one. */
  readonly decimal?: string;
  /** `A3:D20`, with the headings. */
  readonly range: string;
  readonly headings: readonly string[];
  readonly leftOut: readonly LeftOut[];
}

export interface LeftOut {
  readonly kind: "row" | "column" | "cell";
  readonly count: number;
  /** The first few of them: `1-3, 9`. */
  readonly places: string;
  readonly reason: string;
}

/** Why a file cannot be read. The message gives the row, the column and the cause, but not the file's name. */
export interface TableFault {
  /** The file is past a limit, and is best not read again. */
  readonly isLimit?: true;
  readonly message: string;
  readonly fix?: string;
}

/** A guess that may be wrong. Its fix says how the model can settle it. */
export interface TableWarning extends TableFault {
  readonly code: `data-${"total" | "extent" | "decimal" | "units" | "encoding" | "label"}`;
}

export type TableOutcome = { readonly table: DataTable } | { readonly faults: readonly TableFault[] };

/** A request with a filter is answered by a filterable table, and so is any that takes a search of a large file. */
export type FileOutcome = TableOutcome | { readonly filterable: FilterableTable };
