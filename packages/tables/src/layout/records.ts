import { isMissing } from "../cells/causes.ts";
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
import { tableEnd } from "./extent.ts";
import { headerAt } from "./frame.ts";
import { Shape } from "./shape.ts";

/** Headings, then one record in each row. */
export function readRecords(grid: Grid, { textColumns = [] }: RecordsRequest): Records {
  let top = 0;
  while (top + 1 < grid.rowCount && grid.filledCount(top) === 1 && grid.lastColumn(top + 1) > grid.lastColumn(top))
    top++;
  const findings = new Findings(grid);
  const rows = rowsFrom(top + 1, tableEnd(new Shape(grid, headerAt(grid, top), [], {}, findings)));
  const headings = headingsIn(grid, top);
  const isText = (name: string): boolean => textColumns.some((text) => foldName(text) === foldName(name));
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
  return { count: rows.length, columns, warnings: findings.warnings, place: (record) => rowPlace(grid, rows[record]) };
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
