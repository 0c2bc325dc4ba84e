import { largestOf, type SweepPoint, type SweepSummary } from "@clsc/analysis";
import { displayWidth } from "@clsc/dsl";
import type { Printed } from "../files/latex.ts";
import { alignedTo, asGiven, significant } from "../html/numbers.ts";
import { DAGGER } from "../html/picture.ts";
import { numberOf, resultsOf, valueAt } from "../sweep/read.ts";

/** In characters: what a table can hold on a sheet of A4, and what a column of numbers takes with its gap. */
const PAGE_WIDTH = 84;
const NUMBER_WIDTH = 9;
const GAP = 3;

export const elementsOf = (sweep: SweepSummary): string[] => resultsOf(sweep).flatMap(({ elements }) => elements);

/** NaN where there is none. */
export function changeAt({ changes }: SweepPoint, element: string): number {
  const change = changes?.[element];
  return typeof change === "number" ? change : Number.NaN;
}

/** The change as a percentage of the first scenario's size. It is not finite where that is 0. */
export function percentAt(base: SweepPoint, point: SweepPoint, element: string): number {
  return (100 * changeAt(point, element)) / Math.abs(valueAt(base, element));
}

export const signed = (text: string): string => (/^(0?|−.*)$/.test(text) ? text : `+${text}`);

export function percentText(percent: number): string {
  return Number.isFinite(percent) && percent !== 0 ? `${signed(significant(percent, 3))}%` : "";
}

/** A column for each scenario. Those that do not fit a page go on in further tables, each beside the first again. */
export function comparisonsPrinted(sweep: SweepSummary): Printed[] {
  const [base, ...others] = sweep.points;
  if (base === undefined) return [];
  const elements = elementsOf(sweep);
  const names = sweep.parameters.map(({ name }) => name);
  const keyWidth = [...names, ...elements].reduce((most, name) => Math.max(most, displayWidth(name)), 0);
  const widthOf = (some: readonly SweepPoint[]): number =>
    some.reduce((sum, { name = "" }) => sum + GAP + Math.max(NUMBER_WIDTH, displayWidth(name)), keyWidth);
  const groups = [[base]];
  for (const point of others) {
    const last = groups[groups.length - 1];
    if (last.length > 1 && widthOf([...last, point]) > PAGE_WIDTH) groups.push([base, point]);
    else last.push(point);
  }
  return groups.map((points) => {
    const settings = names.map((name) => [
      name,
      ...points.map(({ at }) => (Object.hasOwn(at, name) ? asGiven(numberOf(at[name])) : "")),
    ]);
    const results = elements.map((element) => resultRows(points, element));
    return {
      header: ["", ...points.map(({ name = "" }) => name)],
      rows: [...settings, ...results.flat()],
      keys: 1,
      details: new Set(results.flatMap((rows) => rows.slice(1))),
      note: notesOn(points).join(" "),
    };
  });
}

/** Its values, and below them its changes if it has any. */
function resultRows(points: readonly SweepPoint[], element: string): string[][] {
  const [base, ...others] = points;
  const format = alignedTo(largestOf(points.map((point) => valueAt(point, element))));
  const shown = (value: number, mark = ""): string => (Number.isNaN(value) ? "" : format(value) + mark);
  const values = points.map((point) =>
    shown(valueAt(point, element), point.notUnique?.includes(element) ? DAGGER : ""),
  );
  const details = [
    ["change", "", ...others.map((point) => signed(shown(changeAt(point, element))))],
    ["in per cent", "", ...others.map((point) => percentText(percentAt(base, point, element)))],
  ];
  return [[element, ...values], ...details.filter((row) => row.slice(1).some((cell) => cell !== "" && cell !== "0"))];
}

function notesOn(points: readonly SweepPoint[]): string[] {
  const notes = points.flatMap(({ name, status, warning }) => {
    if (status !== "solved") return `No equilibrium was found for ${name} (${status}).`;
    return warning === undefined ? [] : `In ${name} an agent may not be at its best.`;
  });
  return points.some(({ notUnique }) => notUnique) ? [...notes, `A value marked ${DAGGER} is not unique.`] : notes;
}
