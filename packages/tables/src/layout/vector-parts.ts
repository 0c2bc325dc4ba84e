import type { DataTable, TableRequest } from "@clsc/dsl";
import { isMeantAsNumber, whyNotNumber } from "../cells/causes.ts";
import { cellLabel } from "../cells/keys.ts";
import { at, quote } from "../faults.ts";
import { cellText, type Position } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { cellPlace } from "../grid/place.ts";
import type { Shape } from "../shape/shape.ts";
import type { Entries } from "./entries.ts";
import { shortRowFault } from "./row-check.ts";

export const NAME_COLUMNS = 'Give the table a header, and name its columns in the model: from "FILE" (key, value).';

export function addValue(entries: Entries, shape: Shape, position: Position, { hasDefault }: TableRequest): void {
  const isCut = shape.grid.delimiter !== undefined && shape.grid.width(position.row) <= position.column;
  if (isCut && hasDefault) entries.faults.add(() => shortRowFault(shape, position.row));
  else entries.add(position);
}

/** What was taken for a header may be the first entry, with a word or a year for its number. */
export function unreadHeader(grid: Grid, label: Position, { row, column }: Position): DataTable["unread"] {
  const [heading, value] = [grid.cell(label.row, label.column), grid.cell(row, column)];
  if (heading === undefined || value === undefined) return [];
  const cause = isMeantAsNumber(value)
    ? { message: `${quote(cellText(value))} may be a heading or a value`, fix: NAME_COLUMNS }
    : whyNotNumber(value);
  return [{ heading: cellLabel(heading), fault: at(cellPlace(grid, row, column), cause) }];
}
