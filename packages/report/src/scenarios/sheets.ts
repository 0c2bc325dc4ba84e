import type { SweepPoint, SweepSummary } from "@clsc/analysis";
import { batchesOf, type Cell, distinctNames, type Table } from "../files/table.ts";
import { valueAt } from "../sweep/read.ts";
import { changeAt, elementsOf, percentAt } from "./tables.ts";

/** Each takes three of Excel's 16,384 columns. */
const MOST_IN_SHEET = 5000;

/** The scenarios side by side, with every digit. */
export function comparisonSheets(sweep: SweepSummary): Table[] {
  const { parameters, points } = sweep;
  const [base] = points;
  const finite = (value: number): Cell => (Number.isFinite(value) ? value : undefined);
  return [...batchesOf(points, MOST_IN_SHEET)].map((some) => {
    const across = <Each>(first: Each, cells: (point: SweepPoint) => Each[]): Each[] => [
      first,
      ...some.flatMap((point) => cells(point).slice(0, point === base ? 1 : 3)),
    ];
    const rows = [
      ...parameters.map(({ name }) => across<Cell>(name, ({ at }) => [at[name], undefined, undefined])),
      across<Cell>("status", ({ status }) => [status, undefined, undefined]),
      ...elementsOf(sweep).map((element) =>
        across<Cell>(element, (point) =>
          [valueAt(point, element), changeAt(point, element), percentAt(base, point, element)].map(finite),
        ),
      ),
    ];
    const header = distinctNames(across("name", ({ name = "" }) => [name, `${name}: change`, `${name}: change in %`]));
    const description = "the scenarios side by side, each with its change from the first";
    return { name: "Scenarios", description, header, size: rows.length, rows: () => rows };
  });
}
