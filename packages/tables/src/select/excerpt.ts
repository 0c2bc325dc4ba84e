import { type FilterCell, type TableFault, trimText } from "@clsc/dsl";
import { PlainValues } from "../cells/plain-values.ts";
import type { Grid } from "../grid/grid.ts";
import { type Header, headingOf } from "../grid/header.ts";
import { copied, type DelimitedText, fieldCell, type Sieve } from "../text/delimited.ts";
import type { Dialect } from "../text/dialect.ts";
import { columnsOf, MOST_REMEMBERED, type Selection } from "./choose.ts";
import { EMPTY_CELL, filterCell, Holdings } from "./filter.ts";

/** Enough for the titles, the header and a sample of the table. */
const FIRST_ROWS = 1000;
/** A label that a file can spell in one way only. */
const PLAIN_TEXT = /^[A-Za-z][\w.-]*$/;

/**
 * Reads from a large text file only what a request needs: its first rows, and those of the rest that may be chosen.
 * The reading of the table then goes on as for any other file.
 */
export class Excerpts {
  readonly start: Grid;

  constructor(
    private readonly text: DelimitedText,
    private readonly dialect: Dialect,
    private readonly rows: { readonly top: number; readonly bottom: number },
  ) {
    this.start = this.sifted(() => "stop");
  }

  /** A set needs only the first row with each combination of its `keys`. */
  read(header: Header, selection?: Selection, keys?: readonly number[], decimal?: string): Grid {
    const mayBeChosen = selection && this.testOf(selection, new PlainValues(this.start, header.first, decimal));
    const seen = new Set<string>();
    const isNew = (fields: readonly string[], columns: readonly number[]): boolean => {
      const key =
        columns.length === 1 ? (fields[columns[0]] ?? "") : columns.map((column) => fields[column]).join("\0");
      return !seen.has(key) && seen.add(copied(key)).size > 0;
    };
    const surplusFrom = Math.max(header.width, this.start.width(this.start.rowCount - 1));
    return this.sifted(
      (fields) => {
        if (fields.length > surplusFrom) return "keep";
        const verdict = mayBeChosen?.(fields) ?? true;
        if (verdict === false) return "pass";
        return verdict === true && keys !== undefined && !isNew(fields, keys) ? "repeat" : "keep";
      },
      selection?.texts.filter((text) => PLAIN_TEXT.test(text)),
    );
  }

  whyNothingChosen(header: Header, selection: Selection): TableFault {
    const holdings = new Holdings();
    const columns = columnsOf(selection);
    const seen = columns.map(() => new Set<string>());
    const headerEnd = this.start.rowNumber(header.first - 1);
    this.text.sifted(this.dialect, (fields, rowNumber) => {
      if (rowNumber <= headerEnd || rowNumber > this.rows.bottom || fields.length < header.width) return "pass";
      columns.forEach((column, position) => {
        if (seen[position].size >= MOST_REMEMBERED || seen[position].has(fields[column])) return;
        seen[position].add(copied(fields[column]));
        holdings.add(column, copied(trimText(fields[column])));
      });
      return "pass";
    });
    return holdings.fault((column) => headingOf(header, column) ?? "");
  }

  private sifted(sieve: Sieve, texts: readonly string[] = []): Grid {
    const { top, bottom } = this.rows;
    return this.text.sifted(
      this.dialect,
      (fields, rowNumber, kept) => {
        if (rowNumber < top || rowNumber > bottom) return rowNumber < top ? "pass" : "stop";
        return kept < FIRST_ROWS ? "keep" : sieve(fields, rowNumber, kept);
      },
      (piece, kept) => kept >= FIRST_ROWS && texts.some((text) => !piece.includes(text)),
    );
  }

  /** The same few texts fill millions of cells, so each is read once. */
  private testOf({ test, columns }: Selection, values: PlainValues): (fields: readonly string[]) => boolean | number {
    const readers = columns.map((column = -1) => {
      const seen = new Map<string, FilterCell>();
      return (fields: readonly string[]): FilterCell => {
        const field = fields[column] ?? "";
        const known = seen.get(field);
        if (known !== undefined) return known;
        const remembers = seen.size < MOST_REMEMBERED;
        const own = remembers ? copied(field) : field;
        const text = trimText(own);
        const cell = text === "" ? EMPTY_CELL : filterCell(fieldCell(text), column, values);
        if (remembers) seen.set(own, cell);
        return cell;
      };
    });
    return (fields) => test((name) => readers[name](fields));
  }
}
