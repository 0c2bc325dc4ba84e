import type { SweepJson, SweepPoint, SweepSummary } from "@clsc/analysis";
import { drawSheets } from "../draws/tables.ts";
import { batchesOf, type Cell, distinctNames, type Table } from "../files/table.ts";
import { overridesText } from "../record.ts";
import { comparisonSheets } from "../scenarios/sheets.ts";
import { changeAt } from "../scenarios/tables.ts";
import { numberOf, resultsOf, valueAt } from "./read.ts";

/** Excel's limit is 16,384, and the parameters need some. */
const MOST_COLUMNS = 16_000;
const MOST_NAMED = 50;

/** Before the parameters: a scenario's name, or whether a point is a draw or serves only the shares. */
function labelHeadings({ scenarios, draws }: SweepSummary): string[] {
  return scenarios ? ["scenario"] : draws?.shares ? ["sample"] : [];
}

function placeCells({ parameters, scenarios, draws }: SweepSummary, { at, name, index }: SweepPoint): Cell[] {
  const label = scenarios ? [name] : draws?.shares ? [index < draws.count ? "draws" : "shares"] : [];
  return [...label, ...parameters.map(({ name }) => (Object.hasOwn(at, name) ? numberOf(at[name]) : undefined))];
}

function valueCells(point: SweepPoint, elements: readonly string[], read: typeof changeAt = valueAt): Cell[] {
  return elements.map((element) => read(point, element)).map((value) => (Number.isNaN(value) ? undefined : value));
}

function looseNote(loose: readonly string[]): string | undefined {
  const more = loose.length > MOST_NAMED ? ` and ${loose.length - MOST_NAMED} more` : "";
  return loose.length === 0 ? undefined : `not unique: ${loose.slice(0, MOST_NAMED).join(" ")}${more}`;
}

/** The fixed columns keep their names, whatever the model's are. */
function headerOf(sweep: SweepSummary, elements: readonly string[]): string[] {
  const keys = [...labelHeadings(sweep), ...sweep.parameters.map(({ name }) => name)];
  const names = distinctNames(["status", "note", ...keys, ...elements]).slice(2);
  return [...names.toSpliced(keys.length, 0, "status"), "note"];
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
  const changed = sweep.scenarios === undefined ? [] : elements;
  const headings = [...elements, ...changed.map((element) => `change in ${element}`)];
  return {
    header: [...headerOf(sweep, headings), "clsc.model", "clsc.hash", "clsc.version", "clsc.overrides"],
    *rows() {
      for (const point of sweep.points) {
        const notes = [point.error, point.warning, ...(thresholds.get(point) ?? []), looseNote(point.notUnique ?? [])];
        const note = notes.filter((text) => text).join("; ") || undefined;
        yield [
          ...placeCells(sweep, point),
          point.status,
          ...valueCells(point, elements),
          ...valueCells(point, changed, changeAt),
          note,
          ...record,
        ];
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
  const overview = sweep.scenarios === undefined ? drawSheets(sweep) : comparisonSheets(sweep);
  return [...overview, ...results, ...(changes.length > 0 ? [found] : []), solves];
}
