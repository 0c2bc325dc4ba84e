// What programs may rely on of a table that a study takes. Every name here is promised for all later releases.

/**
 * The path of a .csv, .tsv or .xlsx file, or an object for each row, whose keys are the headings. `scenario` labels
 * the row, and a cell that is missing or null is empty.
 */
export type Rows = string | readonly Readonly<Record<string, number | string | null | undefined>>[];

export interface Scenario {
  readonly name: string;
  /** The parameters whose cells in its row are not empty. */
  readonly set: Readonly<Record<string, number>>;
}
