import type { FilterCell, RowTest, TableFault } from "@clsc/dsl";
import { isNumber, whyNotNumber } from "../cells/causes.ts";
import { ambiguity } from "../cells/decimal-mark.ts";
import { type Readings, readNumeral } from "../cells/numeral.ts";
import type { PlainValues } from "../cells/plain-values.ts";
import { shownLabel } from "../cells/spelling.ts";
import { at, FaultList, Unreadable } from "../faults.ts";
import { type Cell, cellText } from "../grid/cell.ts";
import { headingOf } from "../grid/header.ts";
import type { Outline } from "../shape/outline.ts";
import type { Shape } from "../shape/shape.ts";
import { filterCell, Holdings, NOT_CHOSEN } from "./filter.ts";

export const MOST_REMEMBERED = 1 << 14;

/** A filter, once its parameters have their values and its names their columns. */
export interface Selection {
  readonly test: RowTest;
  /** Every row that is chosen holds these. */
  readonly texts: readonly string[];
  readonly columns: readonly (number | undefined)[];
}

export function columnsOf(selection: Selection | undefined): number[] {
  return [...new Set(selection?.columns.filter((column) => column !== undefined))];
}

/** The rows that a filter chooses. The others are not judged. */
export function chooseRows(
  shape: Shape,
  rows: readonly number[],
  selection: Selection,
  outline: Outline,
  values: PlainValues,
): number[] {
  const { grid, header, findings } = shape;
  const columns = selection.columns.map((column) => column ?? -1);
  const seen = columns.map(() => new Map<Cell | undefined, FilterCell>());
  const cellAt = (row: number, name: number, shift = 0): FilterCell => {
    const cell = outline.label(row, columns[name] + shift);
    const known = seen[name].get(cell) ?? filterCell(cell, columns[name], values);
    if (seen[name].size < MOST_REMEMBERED) seen[name].set(cell, known);
    const shown = shownLabel(grid, { row: outline.rowOf(row, columns[name]), column: columns[name] });
    return shown === undefined ? known : { ...known, shown };
  };
  // An unquoted comma moves the cells after it. If such a row may have been meant, it goes on to be refused.
  const isMeantButShifted = (row: number): boolean => {
    const surplus = grid.delimiter === undefined ? 0 : grid.width(row) - header.width;
    if (surplus <= 0) return false;
    return columns.some(
      (from) => selection.test((name) => cellAt(row, name, columns[name] >= from ? surplus : 0)) === true,
    );
  };
  const faults = new FaultList();
  const chosen = rows.filter((row) => {
    const verdict = selection.test((name) => cellAt(row, name));
    if (typeof verdict === "number") {
      faults.add(() =>
        at(shape.place(row, columns[verdict]), whyUndecided(outline.label(row, columns[verdict]) ?? "")),
      );
      return false;
    }
    const isChosen = verdict || isMeantButShifted(row);
    if (!isChosen) findings.leaveOutRows(row, row + 1, NOT_CHOSEN);
    return isChosen;
  });
  faults.throwIfAny();
  findings.leaveOutUnseen(grid.unseenRows, NOT_CHOSEN);
  if (chosen.length > 0 || rows.length === 0) return chosen;
  const holdings = new Holdings();
  for (const column of columnsOf(selection)) {
    for (const row of rows) holdings.add(column, cellText(outline.label(row, column) ?? ""));
  }
  const fault = holdings.fault((column) => headingOf(header, column) ?? "");
  const blanks = 'Blank cells were taken to repeat the one above; if they do not, add: blanks "empty".';
  throw new NothingChosen(outline.isEmpty ? fault : { ...fault, fix: blanks });
}

/** Of a large file, only a further reading can tell what the columns hold. */
export class NothingChosen extends Unreadable {}

function whyUndecided(cell: Cell): TableFault {
  const text = cellText(cell);
  if (isNumber(cell)) return ambiguity(text, readNumeral(text) as Readings);
  return {
    message: `${whyNotNumber(cell).message}, so 'where' cannot tell whether the row is chosen`,
    fix: "Compare the column with a quoted text, or leave such rows out by another test, joined with 'and'.",
  };
}
