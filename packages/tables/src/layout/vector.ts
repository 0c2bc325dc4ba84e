import type { DataTable, TableRequest } from "@clsc/dsl";
import { isMeantAsNumber, isYear, whyNotNumber } from "../cells/causes.ts";
import { cellLabel } from "../cells/keys.ts";
import { PlainValues } from "../cells/plain-values.ts";
import { at, quote, Unreadable } from "../faults.ts";
import { Findings } from "../findings.ts";
import { cellText, type Position } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { headingOf } from "../grid/header.ts";
import { cellPlace, rowPlace } from "../grid/place.ts";
import { columnsOf, type Selection } from "../select/choose.ts";
import { withoutTotalColumns } from "../totals/leave-out.ts";
import { bodyOf } from "./body.ts";
import { Entries } from "./entries.ts";
import { tableEnd } from "./extent.ts";
import { countsRows, type Frame, headerAt } from "./frame.ts";
import { textColumns, withLabelsIn } from "./label-column.ts";
import { type MatrixPlan, matrixPlan } from "./matrix-plan.ts";
import { shortRowFault, unitsFault } from "./row-check.ts";
import { knownOf, Shape } from "./shape.ts";

const NAME_COLUMNS = 'Give the table a header, and name its columns in the model: from "FILE" (key, value).';

/** A parameter of one index: labels with their numbers beside them, or below them. */
export function readVector(grid: Grid, request: TableRequest, selection: Selection | undefined): DataTable {
  const plan = matrixPlan(grid, request);
  const { frame } = plan;
  if (selection === undefined && plan.shift === 0 && runsAcross(grid, frame)) return readAcross(grid, frame, request);
  const worded = frame.rows.length > 0 ? plan.worded : textColumns(grid, [frame.top]);
  // A first row such as `plant,2024` is read as an entry and as a header, and the model's set decides.
  const mayHeadByYear = frame.rows.length > 0 && grid.filled(frame.top).some(({ cell }) => isYear(cell));
  const read = (headsByYear: boolean): DataTable =>
    withLabelsIn([frame.left, ...worded], worded, (labels) =>
      readDown(grid, { ...plan, worded }, { labels, headsByYear }, request, selection),
    );
  const table = read(false);
  if (!mayHeadByYear) return table;
  const headed = read(true);
  return {
    ...table,
    otherReadings: () => [headed, ...[table, headed].flatMap((each) => each.otherReadings?.() ?? [])],
  };
}

function runsAcross(grid: Grid, { top, rows }: Frame): boolean {
  if (rows.length !== 1) return false;
  const [bottom] = rows;
  if (grid.filledCount(top) > 2) return true;
  if (grid.filledCount(top) === 2 && grid.firstColumn(top) > grid.firstColumn(bottom)) return true;
  const corner = grid.cell(top, grid.firstColumn(bottom));
  if (corner === undefined || !isMeantAsNumber(grid.cell(bottom, grid.firstColumn(bottom)))) return false;
  if (!isMeantAsNumber(grid.cell(top, grid.lastColumn(top)))) return true;
  throw new Unreadable({
    message: `${rowPlace(grid, top)}: the labels of these four cells may run down or across`,
    fix: NAME_COLUMNS,
  });
}

function readAcross(grid: Grid, { top, rows }: Frame, request: TableRequest): DataTable {
  const [row] = rows;
  const shape = new Shape(grid, headerAt(grid, top), [], request, new Findings(grid));
  const columns = [...new Set([...grid.filled(top), ...grid.filled(row)].map(({ column }) => column))];
  columns.sort((a, b) => a - b);
  const opening = grid.cell(row, columns[0]);
  const isNamed = opening !== undefined && (!isMeantAsNumber(opening) || grid.cell(top, columns[0]) === undefined);
  const headings = columns
    .slice(isNamed ? 1 : 0)
    .map((column) => ({ name: headingOf(shape.header, column) ?? "", row: top, column }));
  const values = new PlainValues(grid, row, request.decimal);
  const entries = new Entries(shape, request, { keys: [({ column }) => ({ row: top, column })], end: tableEnd(shape) });
  for (const { column } of withoutTotalColumns(shape, { rows, headings }, knownOf(request, 0), values)) {
    add(entries, shape, { row, column }, request);
  }
  const first = { row, column: columns[0] };
  return { ...entries.finish(), unread: isNamed ? unreadHeader(grid, { ...first, row: top }, first) : undefined };
}

function readDown(
  grid: Grid,
  { frame, header, worded, shift }: MatrixPlan,
  { labels, headsByYear }: { readonly labels: number; readonly headsByYear: boolean },
  request: TableRequest,
  selection: Selection | undefined,
): DataTable {
  const { top, left } = frame;
  const numbering =
    labels !== left && countsRows(grid, frame, headingOf(header, left)) && header.width > 2 ? [left] : [];
  const others = header.headings.map(({ column }) => column).filter((other) => ![labels, ...numbering].includes(other));
  const aside = others.filter((other) => worded.includes(other) || columnsOf(selection).includes(other));
  const column =
    others.find((other) => !aside.includes(other)) ??
    others.find((other) => !worded.includes(other)) ??
    others[0] ??
    labels + 1;
  const [name, heading] = [labels, column].map((each) => (shift > each ? undefined : grid.cell(top, each - shift)));
  const hasHeader =
    name === undefined || !isMeantAsNumber(heading) || selection !== undefined || (headsByYear && isYear(heading));
  const known = knownOf(request, 0);
  const unheaded = { ...header, first: top, headings: [] };
  const shape = new Shape(
    grid,
    hasHeader ? header : unheaded,
    [{ column: labels, known }],
    request,
    new Findings(grid),
  );
  const { rows, end } = bodyOf(shape, selection);
  const expected = new Set([labels, column, ...aside, ...numbering]);
  const entries = new Entries(shape, request, { keys: [({ row }) => ({ row, column: labels })], end });
  for (const row of hasHeader && shift === 0 ? [top, ...rows] : rows) {
    const third = grid.filled(row).find((filled) => !expected.has(filled.column));
    if (third === undefined) continue;
    const message = "a parameter of one index takes one column of labels and one of numbers, but this is a third";
    throw new Unreadable(at(cellPlace(grid, row, third.column), { message, fix: NAME_COLUMNS }));
  }
  for (const row of rows) {
    const fault = unitsFault(shape, row);
    if (fault === undefined) add(entries, shape, { row, column }, request);
    else entries.faults.add(() => fault);
  }
  const namesValues = hasHeader && shift === 0;
  return {
    ...entries.finish(),
    unread: namesValues ? unreadHeader(grid, { row: top, column: labels }, { row: top, column }) : undefined,
  };
}

function add(entries: Entries, shape: Shape, position: Position, { hasDefault }: TableRequest): void {
  const isCut = shape.grid.delimiter !== undefined && shape.grid.width(position.row) <= position.column;
  if (isCut && hasDefault) entries.faults.add(() => shortRowFault(shape, position.row));
  else entries.add(position);
}

/** What was taken for a header may be the first entry, with a word or a year for its number. */
function unreadHeader(grid: Grid, label: Position, { row, column }: Position): DataTable["unread"] {
  const [heading, value] = [grid.cell(label.row, label.column), grid.cell(row, column)];
  if (heading === undefined || value === undefined) return [];
  const cause = isMeantAsNumber(value)
    ? { message: `${quote(cellText(value))} may be a heading or a value`, fix: NAME_COLUMNS }
    : whyNotNumber(value);
  return [{ heading: cellLabel(heading), fault: at(cellPlace(grid, row, column), cause) }];
}
