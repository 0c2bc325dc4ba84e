import type { DataTable, TableRequest } from "@clsc/dsl";
import { isMeantAsNumber } from "../cells/causes.ts";
import { at, Unreadable } from "../faults.ts";
import { Findings } from "../findings.ts";
import type { Grid } from "../grid/grid.ts";
import { headingOf } from "../grid/header.ts";
import { cellPlace } from "../grid/place.ts";
import { columnsOf, type Selection } from "../select/choose.ts";
import { knownOf, Shape } from "../shape/shape.ts";
import { readAcross, runsAcross } from "./across.ts";
import { bodyOf } from "./body.ts";
import { Entries } from "./entries.ts";
import { countsRows } from "./frame.ts";
import { textColumns, withLabelsIn } from "./label-column.ts";
import { type MatrixPlan, matrixPlan } from "./matrix-plan.ts";
import { unitsFault } from "./row-check.ts";
import { addValue, NAME_COLUMNS, unreadHeader } from "./vector-parts.ts";

/** 2024, 2024/25 or 2024 (t). */
const DATED = /^(?:19|20)\d\d(?![\d.,])/;

/** A parameter of one index: labels with their numbers beside them, or below them. */
export function readVector(grid: Grid, request: TableRequest, selection: Selection | undefined): DataTable {
  const plan = matrixPlan(grid, request);
  const { frame } = plan;
  if (selection === undefined && plan.shift === 0 && runsAcross(grid, frame)) return readAcross(grid, frame, request);
  const worded = frame.rows.length > 0 ? plan.worded : textColumns(grid, [frame.top]);
  const read = (isHeaded: boolean): DataTable =>
    withLabelsIn([frame.left, ...worded], worded, (labels) =>
      readDown(grid, { ...plan, worded }, { labels, isHeaded }, request, selection),
    );
  const dated = plan.header.headings.find(({ name, column }) => DATED.test(name) && column > frame.left);
  if (selection !== undefined || dated === undefined || frame.rows.length === 0) return read(selection !== undefined);
  // A first row such as `plant,2024` is read as an entry and as a header, and the model's set decides.
  const headed = read(true);
  if (typeof grid.cell(frame.top, dated.column) !== "number") return headed;
  const table = read(false);
  return {
    ...table,
    otherReadings: () => [headed, ...[table, headed].flatMap((each) => each.otherReadings?.() ?? [])],
  };
}

function readDown(
  grid: Grid,
  { frame, header, worded, shift }: MatrixPlan,
  { labels, isHeaded }: { readonly labels: number; readonly isHeaded: boolean },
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
  const hasHeader = isHeaded || name === undefined || !isMeantAsNumber(heading);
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
    if (fault === undefined) addValue(entries, shape, { row, column }, request);
    else entries.faults.add(() => fault);
  }
  const namesValues = hasHeader && shift === 0;
  return {
    ...entries.finish(),
    unread: namesValues ? unreadHeader(grid, { row: top, column: labels }, { row: top, column }) : undefined,
  };
}
