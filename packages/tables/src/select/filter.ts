import { type FilterCell, type FilterName, labelOf, type TableFault } from "@clsc/dsl";
import { isMissing } from "../cells/causes.ts";
import type { PlainValues } from "../cells/plain-values.ts";
import { FaultList, quote, quoteAll } from "../faults.ts";
import { type Cell, cellText, columnLetters } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import type { Header } from "../grid/header.ts";
import { bearersOf, EXACT, likeness, suggestName } from "../grid/names.ts";
import { rowPlace } from "../grid/place.ts";

export const NOT_CHOSEN = "not chosen by 'where'";
export const EMPTY_CELL: FilterCell = { label: "", value: Number.NaN, isMissing: true };
const MOST_LISTED = 2000;

/** The column of each name in a filter, or undefined where it is a parameter's. */
export function filterColumns(grid: Grid, header: Header, names: readonly FilterName[]): (number | undefined)[] {
  const faults = new FaultList();
  const place = rowPlace(grid, header.top);
  const found = header.headings.map(({ name }) => name);
  const columns = names.map(({ text, parameter }) => {
    const bearers = bearersOf(text, header.headings).filter(
      ({ name }) => parameter !== "rival" || likeness(text, name) === EXACT,
    );
    if (bearers.length > 1) {
      const both = bearers.map(({ column }) => columnLetters(column)).join(" and ");
      faults.add(() => ({ message: `${place}: columns ${both} are both headed ${quote(text)}`, fix: "Rename one." }));
    } else if (bearers.length === 0 && parameter === "none") {
      faults.add(() => ({
        message: `${place}: 'where' names ${quote(text)}, which is neither a column nor a parameter; the columns are ${quoteAll(found)}`,
        fix: `${suggestName(text, found) ?? ""} A value stands in quotes on the right, as in: unit == "kg".`.trim(),
      }));
    }
    return bearers.at(0)?.column;
  });
  faults.throwIfAny();
  return columns;
}

export function filterCell(cell: Cell | undefined, column: number, values: PlainValues): FilterCell {
  if (cell === undefined) return EMPTY_CELL;
  const label = typeof cell === "number" && Number.isInteger(cell) ? cell : labelOf(cellText(cell));
  return { label, value: values.of(cell, column), isMissing: isMissing(cell) };
}

/** Gathers what the filter's columns hold, to be shown when it leaves no row. */
export class Holdings {
  private readonly held = new Map<number, Set<string>>();

  add(column: number, text: string): void {
    const texts = this.held.get(column) ?? new Set();
    if (texts.size <= MOST_LISTED) this.held.set(column, texts.add(text));
  }

  fault(headingOf: (column: number) => string): TableFault {
    const lists = [...this.held].map(([column, texts]) => {
      const all = quoteAll([...texts]);
      const list = texts.size > MOST_LISTED ? all.replace(/\d+ more$/, "many more") : all;
      return `column ${quote(headingOf(column))} holds ${list}`;
    });
    return {
      message: ["'where' leaves no row", lists.join("; ")].filter((part) => part !== "").join(": "),
      fix: "A text must be spelt as in the file, with its capitals.",
    };
  }
}
