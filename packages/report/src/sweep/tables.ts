import type { SweepJson, SweepPoint, SweepSummary } from "@clsc/analysis";
import { batchesOf, type Cell, distinctNames, type Facts, type Table } from "../files/table.ts";
import { messageFacts, overridesText, provenanceFacts } from "../record.ts";
import { numberOf, resultsOf, valueAt } from "./read.ts";

/** Excel's limit is 16,384, and the parameters need some. */
const MOST_COLUMNS = 16_000;
const MOST_NAMED = 50;

export function sweepFacts(sweep: SweepJson): Facts {
  const { status, points, parameters, shard, options, warnings } = sweep;
  return [
    ...provenanceFacts(sweep),
    ["status", status],
    ...parameters.map(({ name }) => ["varied", name] as const),
    ["points", points.length],
    ...(shard === undefined ? [] : [["shard", `${shard.part}/${shard.of}`] as const]),
    ...Object.entries(options).map(([name, value]) => [name, typeof value === "number" ? value : `${value}`] as const),
    ...messageFacts(warnings),
  ];
}

function placeCells({ parameters }: SweepSummary, { at }: SweepPoint): Cell[] {
  return parameters.map(({ name }) => numberOf(at[name]));
}

function valueCells(point: SweepPoint, elements: readonly string[]): Cell[] {
  return elements.map((element) => valueAt(point, element)).map((value) => (Number.isNaN(value) ? undefined : value));
}

function looseNote(loose: readonly string[]): string | undefined {
  const more = loose.length > MOST_NAMED ? ` and ${loose.length - MOST_NAMED} more` : "";
  return loose.length === 0 ? undefined : `not unique: ${loose.slice(0, MOST_NAMED).join(" ")}${more}`;
}

/** The fixed columns keep their names, whatever the model's are. */
function headerOf(sweep: SweepSummary, elements: readonly string[]): string[] {
  const names = distinctNames(["status", "note", ...sweep.parameters.map(({ name }) => name), ...elements]).slice(2);
  return [...names.toSpliced(sweep.parameters.length, 0, "status"), "note"];
}

/** Each threshold is noted at the nearest point above it. */
function thresholdNotes({ points, thresholds }: SweepSummary): Map<SweepPoint, string[]> {
  const notes = new Map<SweepPoint, string[]>();
  if (thresholds.length === 0) return notes;
  const { parameter } = thresholds[0];
  const rising = points.toSorted((a, b) => numberOf(a.at[parameter]) - numberOf(b.at[parameter]));
  let next = 0;
  for (const { at, message } of thresholds) {
    while (next < rising.length - 1 && numberOf(rising[next].at[parameter]) < at) next++;
    notes.set(rising[next], [...(notes.get(rising[next]) ?? []), `threshold at ${at}: ${message}`]);
  }
  return notes;
}

/** A row for each point. The record is in the last columns, so that the rows can be counted, filtered and stacked. */
export function pointsTable(sweep: SweepJson): Pick<Table, "header" | "rows"> {
  const elements = resultsOf(sweep).flatMap((result) => result.elements);
  const record = [sweep.model.name, sweep.model.hash, sweep.version, overridesText(sweep).join(" ") || undefined];
  const thresholds = thresholdNotes(sweep);
  return {
    header: [...headerOf(sweep, elements), "clsc.model", "clsc.hash", "clsc.version", "clsc.overrides"],
    *rows() {
      for (const point of sweep.points) {
        const notes = [point.error, point.warning, ...(thresholds.get(point) ?? []), looseNote(point.notUnique ?? [])];
        const note = notes.filter((text) => text).join("; ") || undefined;
        yield [...placeCells(sweep, point), point.status, ...valueCells(point, elements), note, ...record];
      }
    },
  };
}

function resultSheet(sweep: SweepSummary, name: string, elements: readonly string[]): Table {
  const own = new Set(elements);
  return {
    name,
    header: headerOf(sweep, elements),
    size: sweep.points.length,
    *rows() {
      for (const point of sweep.points) {
        const note = point.error ?? looseNote((point.notUnique ?? []).filter((element) => own.has(element)));
        yield [...placeCells(sweep, point), point.status, ...valueCells(point, elements), note];
      }
    },
  };
}

/** A sheet for each result, with a row for each point and a column for each element, ready to be charted. */
export function sweepSheets(sweep: SweepSummary): Table[] {
  const { points, thresholds } = sweep;
  const results = resultsOf(sweep).flatMap(({ name, elements }) =>
    [...batchesOf(elements, MOST_COLUMNS)].map((some) => resultSheet(sweep, name, some)),
  );
  const changes = thresholds.flatMap(({ parameter, at, changes }) =>
    changes.map(({ name, change }) => [parameter, at, name, change]),
  );
  const found: Table = {
    name: "Thresholds",
    description: "what changes as the parameter rises",
    header: ["parameter", "at", "name", "change"],
    size: changes.length,
    rows: () => changes,
  };
  const solves: Table = {
    name: "Points",
    description: "how each solve ended",
    header: headerOf(sweep, ["iterations", "residual"]),
    size: points.length,
    *rows() {
      for (const point of points)
        yield [...placeCells(sweep, point), point.status, point.iterations, point.residual ?? undefined, point.error];
    },
  };
  return [...results, ...(changes.length > 0 ? [found] : []), solves];
}
