import type { Label } from "@clsc/dsl";
import { isMeantAsNumber, isMissing } from "../cells/causes.ts";
import { marksInColumns } from "../cells/decimal-mark.ts";
import { ValueReader } from "../cells/values.ts";
import { at, FaultList, quote } from "../faults.ts";
import { Findings } from "../findings.ts";
import { cellText } from "../grid/cell.ts";
import type { Grid } from "../grid/grid.ts";
import { rowsFrom } from "../grid/header.ts";
import { foldName } from "../grid/names.ts";
import { cellPlace, rowPlace } from "../grid/place.ts";
import type { RecordColumn, Records, RecordsRequest } from "../records.ts";
import { Shape } from "../shape/shape.ts";
import { tableEnd } from "./extent.ts";
import { announcesNote } from "./footer.ts";
import { headerAt } from "./frame.ts";
import { hasRowNames } from "./header.ts";

/** Headings, then one record in each row. */
export function readRecords(grid: Grid, { textColumns = [], hasNumbers = () => true }: RecordsRequest): Records {
  let top = 0;
  while (top + 1 < grid.rowCount && isTitle(grid, top)) top++;
  const shift = hasRowNames(grid, top) ? 1 : 0;
  const headings = headingsIn(grid, top).map(({ name, column }) => ({ name, column: column + shift }));
  const isText = (name: string): boolean =>
    textColumns.some((text) => foldName(text) === foldName(name)) || !hasNumbers(name);
  // A record may have a name and no number at all.
  const known = { isComplete: false, has: (label: Label) => !announcesNote(String(label)) };
  const labels = headings.filter(({ name }) => isText(name)).map(({ column }) => ({ column, known }));
  const findings = new Findings(grid);
  const rows = rowsFrom(top + 1, tableEnd(new Shape(grid, headerAt(grid, top), labels, {}, findings)));
  const numeric = headings.filter(({ name }) => !isText(name)).map(({ column }) => column);
  const faults = new FaultList();
  for (const row of rows) {
    const stray = grid.filled(row).find(({ column }) => column > 0 && !headings.some((each) => each.column === column));
    if (stray === undefined) continue;
    const message = `${quote(cellText(stray.cell))} has no heading above it in row ${grid.rowNumber(top)}`;
    faults.add(() => at(cellPlace(grid, row, stray.column), { message, fix: "Head the column or clear the cell." }));
  }
  const columns = headings.map(({ name, column }): RecordColumn => {
    const place = (record: number): string => cellPlace(grid, rows[record], column, name);
    const cells = rows.map((row) => grid.cell(row, column));
    const marksElsewhere = () => marksInColumns(grid, top + 1, numeric);
    const reader = new ValueReader({
      faults,
      findings,
      settings: {},
      delimiter: grid.delimiter,
      place,
      marksElsewhere,
    });
    for (const cell of cells) reader.add(cell === undefined || isText(name) || isMissing(cell) ? Number.NaN : cell);
    const texts = cells.map((cell) => (cell === undefined ? undefined : cellText(cell)));
    return { heading: name, headingPlace: cellPlace(grid, top, column), texts, values: reader.finish(), place };
  });
  faults.throwIfAny();
  // Their remedies are clauses of a model, and no model names this file.
  const warnings = findings.warnings.map(({ message }) => ({ message }));
  return { count: rows.length, columns, warnings, place: (record) => rowPlace(grid, rows[record]) };
}

/** A lone cell above a wider row, or anything that an empty row parts from a row of words. */
function isTitle(grid: Grid, row: number): boolean {
  if (grid.filledCount(row) === 1 && grid.lastColumn(row + 1) > grid.lastColumn(row)) return true;
  const below = grid.filled(row + 1);
  return grid.followsEmptyRow(row + 1) && below.length > 1 && !below.some(({ cell }) => isMeantAsNumber(cell));
}

/** Nobody thinks to put quotes around `beta[m1,p2]`, so a delimiter inside square brackets divides no headings. */
function headingsIn(grid: Grid, row: number): { name: string; column: number }[] {
  const headings: { name: string; column: number }[] = [];
  let joined = 0;
  for (const { column, cell } of grid.filled(row)) {
    const last = headings.at(-1);
    if (last !== undefined && grid.delimiter !== undefined && /\[[^\]]*$/.test(last.name)) {
      last.name += grid.delimiter + cellText(cell);
      joined++;
    } else headings.push({ name: cellText(cell), column: column - joined });
  }
  return headings;
}
