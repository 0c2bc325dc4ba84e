import type { Scenario, SweepJson, SweepPoint, Unsearched } from "./api.ts";
import type { Layout, SweepHead } from "./head.ts";
import { fields, isCount, isFlag, isNumber, isObject, isText, listOf, optional, recordOf } from "./shapes.ts";
import { isChange } from "./thresholds/gather.ts";
import type { Row } from "./walk.ts";
import { SWEEP_WARNINGS } from "./warnings.ts";

// A sweep as it stands in files. JSON has no infinity, so a parameter that is infinite is stored as "inf" or "-inf".

/** Some or all of the rows of one sweep. */
export interface Part {
  readonly head: SweepHead;
  readonly rows: readonly Row[];
}

type Spelling = (value: number) => number;

const spelt: Spelling = (value) => (Number.isFinite(value) ? value : ((value > 0 ? "inf" : "-inf") as never));
const read: Spelling = (value) => (typeof value === "number" ? value : Number(`${value}`.replace("inf", "Infinity")));

function settingsWith(settings: SweepPoint["at"], spell: Spelling): SweepPoint["at"] {
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, spell(value)]));
}

function scenariosWith(scenarios: readonly Scenario[], spell: Spelling): Scenario[] {
  return scenarios.map(({ name, set }) => ({ name, set: settingsWith(set, spell) }));
}

function headWith<Head extends Layout>(head: Head, spell: Spelling): Head {
  const parameters = head.parameters.map(({ name, values }) => ({ name, values: values.map(spell) }));
  const scenarios = head.scenarios && scenariosWith(head.scenarios, spell);
  return { ...head, parameters, ...(scenarios && { scenarios }) };
}

function pointWith(point: SweepPoint, spell: Spelling): SweepPoint {
  if (Object.values(point.at).every(Number.isFinite)) return point;
  return { ...point, at: settingsWith(point.at, spell) };
}

function stretchesWith(stretches: readonly Unsearched[], spell: Spelling): Unsearched[] {
  return stretches.map(({ from, to, reason }) => ({ from: spell(from), to: spell(to), reason }));
}

function rowWith({ point, crossings, unsearched }: Row, spell: Spelling): Row {
  return { point: pointWith(point, spell), crossings, unsearched: unsearched && stretchesWith(unsearched, spell) };
}

export function storedHead(head: SweepHead): SweepHead {
  return headWith(head, spelt);
}

export function storedScenarios(scenarios: readonly Scenario[]): Scenario[] {
  return scenariosWith(scenarios, spelt);
}

export function storedRow(row: Row): Row {
  return rowWith(row, spelt);
}

export function storedSweep(sweep: SweepJson): SweepJson {
  const points = sweep.points.map((point) => pointWith(point, spelt));
  return { ...headWith(sweep, spelt), unsearched: stretchesWith(sweep.unsearched, spelt), points };
}

const isHead = fields({
  version: isText,
  model: fields({ name: isText, hash: isText }),
  overrides: recordOf(isNumber),
  options: isObject,
  parameters: listOf(fields({ name: isText, values: listOf(isNumber) }), 1),
  scenarios: optional(listOf(fields({ name: isText, set: recordOf(isNumber) }), 1)),
  draws: optional(fields({ distributions: recordOf(isText), count: isCount, seed: isCount, shares: isFlag })),
  shard: optional(fields({ part: isCount, of: isCount })),
  warnings: listOf(fields({ severity: isText, code: isText, message: isText })),
});

const isRow = fields({
  point: fields({
    index: isCount,
    name: optional(isText),
    at: recordOf(isNumber),
    status: isText,
    values: recordOf((value) => value === null || typeof value === "number"),
    notUnique: optional(listOf(isText)),
  }),
  crossings: optional(
    listOf(fields({ at: Number.isFinite, changes: listOf(fields({ name: isText, change: isChange })) })),
  ),
  unsearched: optional(listOf(fields({ from: isNumber, to: isNumber, reason: isText }))),
});

/** Undefined for anything that is not a head. */
export function readHead(stored: unknown): SweepHead | undefined {
  if (!isHead(stored)) return undefined;
  const { version, model, overrides, options, shard, parameters, scenarios, draws, warnings } = stored as SweepHead;
  if (!scenarios && !draws && parameters.some(({ values }) => values.length === 0)) return undefined;
  const layout = { parameters, ...(scenarios && { scenarios }), ...(draws && { draws }) };
  const own = warnings.filter(({ code }) => !SWEEP_WARNINGS.some((added) => added === code));
  return headWith({ version, model, overrides, options, ...(shard && { shard }), ...layout, warnings: own }, read);
}

export function readRow(stored: unknown): Row | undefined {
  return isRow(stored) ? rowWith(stored as Row, read) : undefined;
}

/** A finished sweep no longer says which step each finding came from, so they all go with its first row. */
export function readSweep(stored: unknown): Part | undefined {
  const head = readHead(stored);
  const { points, thresholds, unsearched } = (head === undefined ? {} : stored) as Partial<SweepJson>;
  if (head === undefined || !Array.isArray(points)) return undefined;
  const findings = { crossings: thresholds, unsearched };
  const rows = points.map((point, at) => readRow({ point, ...(at === 0 && findings) }));
  return rows.every((row) => row !== undefined) ? { head, rows } : undefined;
}
