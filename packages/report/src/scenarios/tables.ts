import type { SweepPoint, SweepSummary } from "@clsc/analysis";
import type { Printed } from "../files/latex.ts";
import { batchesOf, type Cell, distinctNames, type Table } from "../files/table.ts";
import { alignedTo, asGiven, significant } from "../html/numbers.ts";
import { DAGGER } from "../html/picture.ts";
import { numberOf, resultsOf, valueAt } from "../sweep/read.ts";

/** Beside the first, so many scenarios with their changes fit across a printed page. */
const ACROSS = 2;
/** Each takes three of Excel's 16,384 columns. */
const MOST_IN_SHEET = 5000;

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

export const signed = (text: string): string => (/^(0|−.*)$/.test(text) ? text : `+${text}`);

export function percentText(percent: number): string {
  return Number.isFinite(percent) && percent !== 0 ? `${signed(significant(percent, 3))}%` : "";
}

/** A row for each parameter and result. The first scenario stands in every table, as what the changes are from. */
export function comparisonsPrinted(sweep: SweepSummary): Printed[] {
  const { parameters, points } = sweep;
  const [base, ...others] = points;
  if (base === undefined) return [];
  const elements = elementsOf(sweep);
  const groups = others.length === 0 ? [[]] : [...batchesOf(others, ACROSS)];
  return groups.map((group) => {
    const all = [base, ...group];
    const across = (first: string, cells: (point: SweepPoint) => string[]): string[] => [
      ...[first, cells(base)[0]],
      ...group.flatMap((point) => [...cells(point), "", ""].slice(0, 3)),
    ];
    const settings = parameters.map(({ name }) =>
      across(name, ({ at }) => [Object.hasOwn(at, name) ? asGiven(numberOf(at[name])) : ""]),
    );
    const results = elements.map((element) => {
      const format = alignedTo(Math.max(0, ...all.map((point) => Math.abs(valueAt(point, element)) || 0)));
      return across(element, (point) => {
        const [value, change] = [valueAt(point, element), changeAt(point, element)];
        if (Number.isNaN(value)) return [""];
        const own = format(value) + (point.notUnique?.includes(element) ? DAGGER : "");
        return Number.isNaN(change)
          ? [own]
          : [own, signed(format(change)), percentText(percentAt(base, point, element))];
      });
    });
    const notes = [
      ...all.flatMap(({ name, status }) =>
        status === "solved" ? [] : `No equilibrium was found for ${name} (${status}).`,
      ),
      ...all.flatMap(({ name, warning }) =>
        warning === undefined ? [] : `In ${name} an agent may not be at its best.`,
      ),
      ...(all.some(({ notUnique }) => notUnique) ? [`A value marked ${DAGGER} is not unique.`] : []),
    ];
    const header = across("", ({ name = "" }) => [name, "change", "in %"]);
    return { header, rows: [...settings, ...results], keys: 1, note: notes.join(" ") };
  });
}

/** The same with every digit, for a workbook. */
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
