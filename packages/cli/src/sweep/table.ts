import type { SweepJson, SweepPoint } from "@clsc/analysis";
import { displayWidth, grouped, plural, printable } from "@clsc/dsl";
import { columns, figure } from "../terminal/layout.ts";
import type { Colours } from "../terminal/output.ts";

const GAP = 2;

export function statusLine(sweep: SweepJson, { bold, green, red }: Colours): string {
  const { model, status, points, shard, scenarios, draws } = sweep;
  const solved = points.filter((point) => point.status === "solved").length;
  const count = plural(points.length, scenarios ? "scenario" : draws?.shares === false ? "draw" : "point");
  const source =
    draws && `${draws.shares ? ` for ${plural(draws.count, "draw")} with shares` : ""} (seed ${draws.seed})`;
  const verdict = {
    solved: green(`${count} solved`),
    incomplete: red(`${grouped(solved)} of ${count} solved`),
    interrupted: red(`interrupted after ${count}`),
  }[status];
  return `${bold(printable(model.name))}${shard ? `, shard ${shard.part}/${shard.of}` : ""}: ${verdict}${source ?? ""}\n`;
}

/** A row for each point. Columns that do not fit the width go on in further tables. */
export function* pointTables(
  { parameters, points }: SweepJson,
  width: number,
  { bold, dim }: Colours,
): Generator<string> {
  if (points.length === 0) return;
  const elements = new Set<string>();
  for (const { values } of points) for (const element in values) elements.add(element);
  // Every digit, so that the rows of a fine sweep can be told apart.
  const places = parameters.map(({ name }) => [
    name,
    ...points.map(({ at }) => `${at[name]}`.replace("Infinity", "inf")),
  ]);
  const keys = [...places, ["status", ...points.map(({ status, warning }) => (warning ? "doubtful" : status))]];
  const widthOf = (column: readonly string[]): number =>
    GAP + column.reduce((most, cell) => Math.max(most, displayWidth(cell)), 0);
  const room = width + GAP - keys.reduce((sum, column) => sum + widthOf(column), 0);

  const loose = new Map(
    points.flatMap((point) => (point.notUnique ? [[point, new Set(point.notUnique)] as const] : [])),
  );
  const cell = (point: SweepPoint, element: string): string => {
    if (!Object.hasOwn(point.values, element)) return "";
    return `${loose.get(point)?.has(element) ? "~" : ""}${figure(point.values[element] ?? Number.NaN)}`;
  };
  const tables: string[][][] = [[]];
  let used = 0;
  for (const element of elements) {
    const column = [element, ...points.map((point) => cell(point, element))];
    if (used > 0 && used + widthOf(column) > room) {
      tables.push([]);
      used = 0;
    }
    tables[tables.length - 1].push(column);
    used += widthOf(column);
  }
  for (const table of tables) {
    const all = [...keys, ...table];
    const rows = keys[0].map((_, row) => all.map((column) => column[row]));
    const [heading, ...lines] = columns(rows, keys.length);
    yield `\n${bold(heading)}\n`;
    for (let first = 0; first < lines.length; first += 1000) yield `${lines.slice(first, first + 1000).join("\n")}\n`;
  }
  if (loose.size > 0) yield dim("~ not unique\n");
}

export function thresholdLines(sweep: SweepJson, { bold }: Colours): string {
  const { parameters, points, thresholds, unsearched, options, status } = sweep;
  if ((parameters.length > 1 && thresholds.length === 0) || points.length < 2 || options.thresholds === "none")
    return "";
  const isSure = unsearched.length === 0 && status !== "interrupted";
  if (thresholds.length === 0) return isSure ? "\nNo thresholds were found.\n" : "";
  const rows = thresholds.map(({ parameter, at, message }) => [
    `  ${parameter} = ${Number(at.toPrecision(10))}`,
    message,
  ]);
  return `\n${bold("Thresholds")}\n${columns(rows, 2).join("\n")}\n`;
}
