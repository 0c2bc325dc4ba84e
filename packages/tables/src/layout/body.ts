import { PlainValues } from "../cells/plain-values.ts";
import { rowsFrom } from "../grid/header.ts";
import { chooseRows, columnsOf, type Selection } from "../select/choose.ts";
import { Outline } from "../shape/outline.ts";
import type { Shape } from "../shape/shape.ts";
import { withoutTotalRows } from "../totals/leave-out.ts";
import { doubtBlocks } from "./blocks.ts";
import { tableEnd } from "./extent.ts";

export interface Body {
  /** Those that hold entries. */
  readonly rows: readonly number[];
  /** The row after the table's last. */
  readonly end: number;
  readonly outline: Outline;
  readonly values: PlainValues;
}

/** Sorts out the rows below a header, in any layout: where they end, which are chosen, and which are totals. */
export function bodyOf(shape: Shape, selection: Selection | undefined): Body {
  const { grid, header, settings } = shape;
  const end = tableEnd(shape);
  const outline = new Outline(shape, end, columnsOf(selection));
  const [left, right] = shape.sides;
  const all = rowsFrom(header.first, end).filter((row) => {
    const isBeside = grid.firstColumn(row) > right || grid.lastColumn(row) < left;
    const reason = isBeside ? "beside the table" : outline.opensGroup(row) ? "the head of a group" : undefined;
    if (reason !== undefined) shape.findings.leaveOutRows(row, row + 1, reason);
    return reason === undefined;
  });
  const values = new PlainValues(grid, header.first, settings.decimal);
  const chosen = selection === undefined ? all : chooseRows(shape, all, selection, outline, values);
  const rows = withoutTotalRows(shape, { all, chosen }, outline, values);
  doubtBlocks(shape, rows, values);
  return { rows, end, outline, values };
}
