export interface Heading {
  readonly name: string;
  readonly row: number;
  /** That of its values, which in R's files is one to the right of its own. */
  readonly column: number;
}

/** The top of a table. */
export interface Header {
  readonly top: number;
  /** The row after its last. */
  readonly first: number;
  readonly headings: readonly Heading[];
  /** Those that the model names, if it does. */
  readonly columns?: readonly number[];
  /** How many fields a line of the table's text should have. */
  readonly width: number;
}

export function headingOf({ headings }: Header, column: number): string | undefined {
  return headings.findLast((heading) => heading.column === column)?.name;
}

export function rowsFrom(first: number, end: number): number[] {
  const rows: number[] = [];
  for (let row = first; row < end; row++) rows.push(row);
  return rows;
}
