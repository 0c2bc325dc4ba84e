import type { DataTable, TableRequest } from "@clsc/dsl";
import { isMeantAsNumber, isMissing, whyNotNumber } from "../cells/causes.ts";
import { cellLabel } from "../cells/keys.ts";
import { asKnown } from "../cells/spelling.ts";
import { at, Unreadable } from "../faults.ts";
import { Findings } from "../findings.ts";
import type { Grid } from "../grid/grid.ts";
import { type Heading, headingOf } from "../grid/header.ts";
import { cellPlace } from "../grid/place.ts";
import { columnsOf, type Selection } from "../select/choose.ts";
import { knownOf, Shape } from "../shape/shape.ts";
import { withoutTotalColumns } from "../totals/leave-out.ts";
import { bodyOf } from "./body.ts";
import { Entries } from "./entries.ts";
import { countsRows } from "./frame.ts";
import { withLabelsIn } from "./label-column.ts";
import { strayFault, UNLISTED, unlabelled } from "./matrix-faults.ts";
import { type MatrixPlan, matrixPlan } from "./matrix-plan.ts";
import { shortRowFault, unitsFault } from "./row-check.ts";

/** The first key runs down a column, as a rule the left one, and the second along the top. */
export function readMatrix(grid: Grid, request: TableRequest, selection: Selection | undefined): DataTable {
  const plan = matrixPlan(grid, request);
  const { frame, header, worded } = plan;
  if (frame.rows.length === 0) {
    const place = cellPlace(grid, frame.top, grid.firstColumn(frame.top));
    throw new Unreadable({ message: `${place}: no rows follow the headings` });
  }
  const right = header.headings[header.headings.length - 1].column;
  // A pivot table may group its labels under others, which it leaves blank after the first row.
  const isFull = (column: number): boolean => frame.rows.every((row) => grid.cell(row, column) !== undefined);
  const isGrouping =
    worded[0] === frame.left && worded[1] === frame.left + 1 && !isFull(worded[0]) && isFull(worded[1]);
  const candidates = [
    ...(isGrouping ? [worded[1]] : []),
    frame.left,
    ...worded,
    ...(right > frame.left ? [right] : []),
  ];
  const table = withLabelsIn(candidates, worded, (column) => {
    const shape = new Shape(grid, header, [{ column, known: knownOf(request, 0) }], request, new Findings(grid));
    return readCells(shape, plan, request, selection);
  });
  return { ...table, unlabelled: unlabelled(grid, plan) };
}

function readCells(shape: Shape, plan: MatrixPlan, request: TableRequest, selection: Selection | undefined): DataTable {
  const { grid, header, findings } = shape;
  const [{ column: labels }] = shape.labels;
  const { rows, end, values } = bodyOf(shape, selection);
  const known = knownOf(request, 1);
  const isNumbering = labels !== plan.frame.left && countsRows(grid, plan.frame, headingOf(header, plan.frame.left));
  const others = header.headings.filter(
    ({ column }) => column !== labels && !(isNumbering && column === plan.frame.left),
  );
  const firstFilled = (column: number): number | undefined => rows.find((row) => grid.cell(row, column) !== undefined);
  const isRemark = ({ name, column }: Heading): boolean =>
    (plan.worded.includes(column) && !(request.hasDefault && rows.every((row) => isMissing(grid.cell(row, column))))) ||
    (!request.hasDefault && firstFilled(column) === undefined) ||
    ((request.headings === "listed" || columnsOf(selection).includes(column)) &&
      !known.has(cellLabel(asKnown(name, known))));
  const remarks = others.every(isRemark) ? [] : others.filter(isRemark);
  for (const { column } of remarks) findings.leaveOutColumn(column, "not values of the matrix");
  const headings = others.filter((heading) => !remarks.includes(heading));
  const columns = withoutTotalColumns(shape, { rows, headings }, known, values).map(({ column }) => column);
  const headed = new Set([
    labels,
    ...header.headings.map(({ column }) => column),
    ...(isNumbering ? [plan.frame.left] : []),
  ]);
  const entries = new Entries(shape, request, {
    keys: [({ row }) => ({ row, column: labels }), ({ column }) => ({ row: header.top, column: column - plan.shift })],
    end,
  });
  for (const row of rows) {
    const isShort = grid.delimiter !== undefined && grid.width(row) <= Math.max(labels, columns.at(-1) ?? 0);
    const fault = isShort ? shortRowFault(shape, row) : (unitsFault(shape, row) ?? strayFault(shape, row, headed));
    if (fault !== undefined) entries.faults.add(() => fault);
    else for (const column of columns) entries.add({ row, column });
  }
  const unread = remarks.map(({ name, column }) => {
    const position = { row: firstFilled(column) ?? rows[0] ?? header.top, column };
    const cell = grid.cell(position.row, column);
    const cause =
      cell === undefined ? entries.whyEmpty(position) : isMeantAsNumber(cell) ? UNLISTED : whyNotNumber(cell);
    return { heading: cellLabel(name), fault: at(shape.place(position.row, column), cause) };
  });
  return { ...entries.finish(), unread };
}
