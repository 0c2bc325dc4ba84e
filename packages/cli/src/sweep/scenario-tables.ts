import type { SweepJson, SweepPoint } from "@clsc/analysis";
import { displayWidth } from "@clsc/dsl";
import { columns, figure } from "../terminal/layout.ts";
import type { Colours } from "../terminal/output.ts";

const GAP = 2;
/** For output that goes to a file or a pipe. */
const WIDEST = 160;

const signed = (value: number, digits: number): string =>
  `${value > 0 ? "+" : ""}${figure(Number(value.toPrecision(digits)))}`;

function changeText(base: SweepPoint, { changes = {} }: SweepPoint, element: string): string {
  const change = changes[element];
  if (typeof change !== "number") return "";
  const percent = (100 * change) / Math.abs(base.values[element] ?? 0);
  return signed(change, 6) + (change !== 0 && Number.isFinite(percent) ? ` (${signed(percent, 3)}%)` : "");
}

/** A column for each scenario, and one for its changes. Those that do not fit the width go on in further tables. */
export function* scenarioTables(
  { parameters, points }: SweepJson,
  width: number,
  { bold, dim }: Colours,
): Generator<string> {
  const [base] = points;
  if (base === undefined) return;
  const names = parameters.map(({ name }) => name);
  const elements = [...new Set(points.flatMap(({ values }) => Object.keys(values)))];
  const columnsOf = (point: SweepPoint): string[][] => {
    const { name = "", at, status, warning, values, notUnique, changes } = point;
    const settings = names.map((each) => (Object.hasOwn(at, each) ? figure(at[each]) : ""));
    const results = elements.map((element) =>
      Object.hasOwn(values, element)
        ? (notUnique?.includes(element) ? "~" : "") + figure(values[element] ?? Number.NaN)
        : "",
    );
    const own = [name, ...settings, warning ? "doubtful" : status, ...results];
    if (point === base || changes === undefined || status !== "solved") return [own];
    return [
      own,
      ["change", ...names.map(() => ""), "", ...elements.map((element) => changeText(base, point, element))],
    ];
  };
  const widthOf = (some: readonly string[][]): number =>
    some.reduce((sum, column) => sum + GAP + column.reduce((most, cell) => Math.max(most, displayWidth(cell)), 0), 0);
  const keys = ["", ...names, "status", ...elements];
  const tables = [[keys]];
  for (const point of points) {
    const [last, own] = [tables[tables.length - 1], columnsOf(point)];
    if (last.length > 1 && widthOf([...last, ...own]) - GAP > Math.min(width, WIDEST)) tables.push([keys, ...own]);
    else last.push(...own);
  }
  for (const table of tables) {
    const [heading, ...lines] = columns(keys.map((_, row) => table.map((column) => column[row])));
    yield `\n${[bold(heading), ...lines].join("\n")}\n`;
  }
  if (points.some(({ notUnique }) => notUnique)) yield dim("~ not unique\n");
}
