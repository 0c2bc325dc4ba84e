import { isMeantAsNumber, isNumber, isYear } from "../cells/causes.ts";
import { FaultList, quote, quoteAll } from "../faults.ts";
import { cellText, columnLetters } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { type Header, type Heading, rowsFrom } from "../grid/header.ts";
import { bearersOf, EXACT, likeness, suggestName } from "../grid/names.ts";
import { rowPlace } from "../grid/place.ts";

const SEARCHED_ROWS = 200;
/** pandas puts the name of its index two rows below the first of its headings. */
const MOST_HEADER_ROWS = 3;

export interface NamedHeader extends Header {
  /** One for each name asked for. */
  readonly columns: readonly number[];
}

/** Finds the named columns of a long table, below any title. */
export function findHeader(grid: Grid, names: readonly string[]): NamedHeader {
  const header = likeliestHeader(grid, names);
  const place = rowPlace(grid, header.top);
  const found = header.headings.map(({ name }) => name);
  const faults = new FaultList();
  const bearers = names.map((name) => [...new Set(bearersOf(name, header.headings).map(({ column }) => column))]);
  names.forEach((name, position) => {
    const columns = bearers[position];
    const isTaken = bearers.slice(0, position).some((own, at) => names[at] !== name && `${own}` === `${columns[0]}`);
    if (columns.length === 0 || isTaken) {
      faults.add(() => ({
        message: `${place}: there is no column ${quote(name)}; the columns are ${quoteAll(found)}`,
        fix: suggestName(name, found),
      }));
    } else if (columns.length > 1) {
      faults.add(() => ({
        message: `${place}: columns ${columns.map(columnLetters).join(" and ")} are both headed ${quote(name)}`,
        fix: 'Rename one of them, or state the cells of the table, as in: range "A1:C".',
      }));
    }
  });
  faults.throwIfAny();
  return { ...header, columns: bearers.map(([column]) => column) };
}

export function hasHeader(grid: Grid, names: readonly string[]): boolean {
  const { headings } = likeliestHeader(grid, names);
  return names.every((name) => bearersOf(name, headings).length > 0);
}

export function headingsIn(grid: Grid, row: number, shift = 0): Heading[] {
  return grid.filled(row).map(({ column, cell }) => ({ name: cellText(cell), row, column: column + shift }));
}

function likeliestHeader(grid: Grid, names: readonly string[]): Header {
  const row = likeliestRow(grid, names);
  const shift = hasRowNames(grid, row) ? 1 : 0;
  const headings = headingsIn(grid, row, shift);
  const lacking = names.filter((name) => bearersOf(name, headings).length === 0);
  const near = lacking.length === 0 ? [] : rowsFrom(row - MOST_HEADER_ROWS + 1, row + MOST_HEADER_ROWS);
  for (const other of near.filter((each) => each >= 0 && each < grid.rowCount && each !== row)) {
    const [top, last] = other < row ? [other, row] : [row, other];
    const more = headingsIn(grid, other);
    const completes = lacking.every((name) => bearersOf(name, more).length > 0);
    if (!completes || rowsFrom(top, last + 1).some((each) => holdsValues(grid, each))) continue;
    return {
      top,
      first: last + 1,
      headings: [...more, ...headings],
      width: Math.max(grid.width(row), grid.width(other)),
    };
  }
  return { top: row, first: row + 1, headings, width: grid.width(row) + shift };
}

function holdsValues(grid: Grid, row: number): boolean {
  return grid.filled(row).some(({ cell }) => isNumber(cell) && !isYear(cell));
}

/** The first row with most of the names, unless a later one is surer; with none anywhere, the first of the fullest. */
function likeliestRow(grid: Grid, names: readonly string[]): number {
  const rows = rowsFrom(0, Math.min(grid.rowCount, SEARCHED_ROWS)).map((row) => {
    const cells = grid.filled(row).map(({ cell }) => cellText(cell));
    const scores = names.map((name) => cells.reduce((best, cell) => Math.max(best, likeness(name, cell)), 0));
    const [found, exact] = [1, EXACT].map((least) => scores.filter((score) => score >= least).length);
    return { row, found, exact, size: cells.length };
  });
  const most = Math.max(...rows.map(({ found }) => found));
  if (most === 0) return rows.reduce((a, b) => (b.size > a.size ? b : a)).row;
  const best = rows.filter(({ found }) => found === most);
  return best.reduce((a, b) => {
    // A title or a line of metadata may hold the very names that are wanted, but no values follow it.
    const headsValues = rowsFrom(a.row + 1, b.row).some((row) => holdsValues(grid, row));
    const isSurer = b.exact > a.exact ? most > 1 || !headsValues : b.size > a.size && !headsValues;
    const isHeaderLike = b.size > 1 && (most > 1 || b.row === a.row + 1 || grid.followsEmptyRow(b.row));
    return isSurer && isHeaderLike ? b : a;
  }).row;
}

/**
 * R's write.table begins each row with its name, and writes no heading for those. Rows that are a cell too long may
 * also hold a split number, so more is asked for: R's quotes, or the rows' numbers.
 */
export function hasRowNames(grid: Grid, top: number): boolean {
  if (!("delimiter" in grid.source) || top > 0 || grid.rowCount < 2) return false;
  const width = grid.width(top);
  const body = rowsFrom(1, Math.min(grid.rowCount, SEARCHED_ROWS));
  if (!body.every((row) => grid.width(row) === width + 1 && grid.lastColumn(row) === width)) return false;
  const names = body.map((row) => grid.cell(row, 0));
  if (new Set(names).size < names.length) return false;
  const isCounted = body.every((row) => typeof grid.cell(row, 0) === "number" && !isMeantAsNumber(grid.cell(row, 1)));
  return grid.source.quotesHeadings || isCounted;
}
