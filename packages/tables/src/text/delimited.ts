import { grouped, LIMITS, trimText } from "@clsc/dsl";
import { type Content, hasMoreLines } from "../content.ts";
import { Unreadable } from "../faults.ts";
import type { Cell } from "../grid/cell.ts";
import { Grid } from "../grid/grid.ts";
import { Decoder } from "./decode.ts";
import { type Dialect, dialectOf, PACKED_HEADING } from "./dialect.ts";
import { piecesOf } from "./pieces.ts";
import { foldedColumn, split, wholeRows } from "./split.ts";

const SAMPLE_CHARACTERS = 1 << 18;
const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,8})$/;
const MOST_SHARED_TEXTS = 1 << 12;
/** V8 copies a shorter part of a text, and points into the text for a longer one. */
const SHORTEST_SLICE = 13;
/** Of the heap, for a cell and for what is later made of it. */
const BYTES_PER_CELL = 100;

/** What to do with a row of a large file. One that only repeats a label is not counted as left out. */
export type Sieve = (fields: readonly string[], rowNumber: number, kept: number) => "keep" | "pass" | "repeat" | "stop";

/** A CSV or TSV file, in one encoding. */
export class DelimitedText {
  private readonly sample: string;
  private readonly grids = new Map<string, Grid>();

  constructor(
    private readonly content: Content,
    private readonly encoding: string | undefined,
  ) {
    const start = content instanceof Uint8Array ? content.subarray(0, SAMPLE_CHARACTERS) : content;
    [this.sample] = piecesOf(start, new Decoder(encoding));
    if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(this.sample)) {
      throw new Unreadable({ message: "the file is a web page or XML, not a table", fix: "Save it as CSV or .xlsx." });
    }
  }

  get isLarge(): boolean {
    return !(this.content instanceof Uint8Array);
  }

  get isPacked(): boolean {
    return PACKED_HEADING.test(this.sample);
  }

  dialect(headings: readonly string[], stated: string | undefined, mayUnpack: boolean): Dialect {
    return dialectOf(this.sample, headings, stated, mayUnpack);
  }

  /** Every row. It is parsed once, however many declarations ask for it. */
  whole(dialect: Dialect): Grid {
    const { content } = this;
    const key = JSON.stringify(dialect);
    const known = this.grids.get(key);
    if (known !== undefined) return known;
    if (!(content instanceof Uint8Array) && hasMoreLines(content, LIMITS.elements + 1)) {
      throw tooLarge(`the file has more lines than the limit of ${grouped(LIMITS.elements)} for a table`);
    }
    const grid = this.sifted(dialect, () => "keep");
    this.grids.set(key, grid);
    return grid;
  }

  /** Reads the file once more, and holds only the rows that the sieve keeps. A piece that `isBarren` is not split. */
  sifted(dialect: Dialect, sieve: Sieve, isBarren?: (piece: string, kept: number) => boolean): Grid {
    const { content } = this;
    const mostCells = content instanceof Uint8Array ? Infinity : content.memory / BYTES_PER_CELL;
    const grid = new Grid(dialect);
    const decoder = new Decoder(this.encoding);
    const toCell = cellMaker(this.isLarge);
    const skip = (piece: string, rowNumber: number): number => {
      const rows = isBarren?.(piece, grid.rowCount) ? wholeRows(piece) : 0;
      if (rows > 0) grid.passOver(rowNumber + rows, rows);
      return rows;
    };
    const take = (fields: readonly string[], rowNumber: number): boolean => {
      const verdict = sieve(fields, rowNumber, grid.rowCount);
      if (verdict === "repeat") grid.passOver(rowNumber, 0);
      if (verdict === "pass" && fields.some((field) => field !== "")) grid.passOver(rowNumber, 1);
      if (verdict !== "keep") return verdict !== "stop";
      for (let column = 0; column < fields.length; column++) {
        const field = trimText(fields[column]);
        if (field !== "") grid.addCell(column, toCell(field));
      }
      grid.endRow(rowNumber, fields.length);
      const column = foldedColumn(fields, dialect.delimiter);
      if (column !== undefined) grid.foldedCells.push({ rowNumber, column });
      if (grid.rowCount > LIMITS.elements + 1) {
        throw tooLarge(`row ${rowNumber}: the table passes the limit of ${grouped(LIMITS.elements)} rows`);
      }
      if (grid.cellCount <= mostCells) return true;
      const limit = `the limit of ${grouped(Math.floor(mostCells))} cells that fit in this program's memory`;
      throw tooLarge(`row ${rowNumber}: the table passes ${limit}`, " Or give Node more, with --max-old-space-size.");
    };
    split(piecesOf(content, decoder), dialect, { take, skip });
    grid.encoding = decoder.encoding;
    return grid;
  }
}

function tooLarge(message: string, more = ""): Unreadable {
  return new Unreadable({
    isLimit: true,
    message,
    fix: `Choose fewer rows with 'where': the others take no memory.${more}`,
  });
}

export function fieldCell(field: string): Cell {
  return WHOLE_NUMBER.test(field) ? Number(field) : field;
}

/** A slice of a text keeps the whole of that text in memory, and a copy does not. */
export function copied(text: string): string {
  return ` ${text}`.slice(1);
}

/** Whole numbers and repeated labels, the bulk of a large file, get no string of their own. */
function cellMaker(copies: boolean): (field: string) => Cell {
  const shared = new Map<string, Cell>();
  return (field) => {
    // Numbers seldom repeat, so it does not pay to look them up.
    if (field[0] <= "9" && field.length < SHORTEST_SLICE) return fieldCell(field);
    const known = shared.get(field);
    if (known !== undefined) return known;
    const own = copies ? copied(field) : field;
    const cell = fieldCell(own);
    if (shared.size < MOST_SHARED_TEXTS) shared.set(own, cell);
    return cell;
  };
}
