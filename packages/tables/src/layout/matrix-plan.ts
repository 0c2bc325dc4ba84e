import type { TableRequest } from "@clsc/dsl";
import { isMeantAsNumber, isYear } from "../cells/causes.ts";
import { cellLabel } from "../cells/keys.ts";
import type { Grid } from "../grid/grid.ts";
import type { Header } from "../grid/header.ts";
import { knownOf } from "../shape/shape.ts";
import { type Frame, frameOf, headerAt } from "./frame.ts";
import { textColumns } from "./label-column.ts";

export interface MatrixPlan {
  readonly frame: Frame;
  readonly header: Header;
  /** How far left of its column each heading stands. */
  readonly shift: number;
  readonly worded: readonly number[];
}

/** Finds the headings of a table whose columns the model does not name. */
export function matrixPlan(grid: Grid, request: TableRequest): MatrixPlan {
  const whole = frameOf(grid, request);
  const isKnown = (row: number): boolean => {
    const cell = grid.cell(row, whole.left);
    return cell !== undefined && knownOf(request, 0).has(cellLabel(cell));
  };
  let { top, rows: below } = whole;
  while (below.length > 1 && !isKnown(below[0]) && isUpperLevel(grid, { ...whole, top, rows: below }, request)) {
    [top, ...below] = below;
  }
  // pandas and Eurostat give the labels' name a row of its own, below the headings.
  const namesLabels =
    (top > whole.top || grid.cell(top, whole.left) !== undefined) &&
    below.length > 1 &&
    grid.lastColumn(below[0]) === whole.left &&
    grid.filledCount(below[1]) > 1 &&
    !isKnown(below[0]);
  const frame = { top, rows: below.slice(namesLabels ? 1 : 0), left: whole.left };
  const worded = textColumns(grid, frame.rows);
  const hasLabelsLast = !worded.includes(frame.left) && worded.includes(grid.width(top));
  const shift = !hasLabelsLast && lacksCorner(grid, frame) ? 1 : 0;
  const header = { ...headerAt(grid, top, shift), first: frame.rows.at(0) ?? top + 1 };
  return { frame, header, shift, worded };
}

/** A row that says one word above all the headings, as pandas writes the name of a pivot table's values. */
function isUpperLevel(grid: Grid, { top, rows, left }: Frame, request: TableRequest): boolean {
  const [upper, lower] = [top, rows[0]].map((row) => grid.filled(row).filter(({ column }) => column > left));
  if (upper.length === 0 || upper.some(({ cell }) => cell !== upper[0].cell || isMeantAsNumber(cell))) return false;
  if (lower.length < upper.length) return false;
  const areHeadings = lower.every(({ cell }) => !isMeantAsNumber(cell) || isYear(cell));
  const headsVector = request.layout === "matrix" && request.keyCount === 1 && grid.firstColumn(top) > left;
  const isWorded = lower.every(({ cell }) => !isMeantAsNumber(cell));
  return upper.length > 1 || (headsVector && isWorded) || (areHeadings && grid.lastColumn(rows[1]) === left);
}

/** R writes no cell for the corner, so that each heading stands one place left of its column. */
function lacksCorner(grid: Grid, { top, rows }: Frame): boolean {
  const width = grid.width(top);
  return (
    grid.delimiter !== undefined &&
    grid.filledCount(top) === width &&
    rows.every((row) => grid.width(row) === width + 1) &&
    rows.some((row) => grid.lastColumn(row) === width)
  );
}
