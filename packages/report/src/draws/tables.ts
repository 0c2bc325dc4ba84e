import type { DrawSummary, Statistics, SweepSummary } from "@clsc/analysis";
import type { Printed } from "../files/latex.ts";
import type { Cell, Table } from "../files/table.ts";
import { count, significant } from "../html/numbers.ts";
import { DAGGER } from "../html/picture.ts";
import { looseElements } from "../sweep/read.ts";

const summariesOf = ({ summary = {} }: SweepSummary): [string, DrawSummary][] => Object.entries(summary);

const shown = (value: number | null, digits?: number): string => (value === null ? "" : significant(value, digits));

export function summaryPrinted(sweep: SweepSummary): Printed {
  const loose = looseElements(sweep.points);
  const rows = summariesOf(sweep).map(([element, { mean, sd, quantiles, standardErrors }]) => [
    element + (loose.has(element) ? DAGGER : ""),
    shown(mean),
    sd === 0 ? "0" : shown(standardErrors.mean, 2),
    ...[sd, quantiles["0.05"], quantiles["0.5"], quantiles["0.95"]].map((value) => shown(value)),
  ]);
  const notes = [
    "The error is the standard error of the mean, which falls with more draws.",
    sweep.unsolved && `No equilibrium was found at ${count(sweep.unsolved)} of the draws, which are left out.`,
    loose.size > 0 && `A result marked ${DAGGER} is not unique at some draw.`,
  ];
  const header = ["result", "mean", "error", "sd", "5%", "median", "95%"];
  return { header, rows, keys: 1, note: notes.filter((note) => note).join(" ") };
}

export function sharesPrinted(sweep: SweepSummary): Printed {
  const fixed = (value: number | null): string =>
    value
      ?.toFixed(3)
      .replace(/^-(?=0\.000)/, "")
      .replace("-", "−") ?? "";
  const rows = summariesOf(sweep).flatMap(([element, { shares = {} }]) =>
    Object.entries(shares)
      .filter(([, { total }]) => total !== null)
      .map(([parameter, { first, firstError, total, totalError }], at) => [
        at === 0 ? element : "",
        parameter,
        ...[first, firstError, total, totalError].map(fixed),
      ]),
  );
  const note =
    "Sobol's indices, each with its standard error. One that is near 0 or 1 may be estimated a little beyond.";
  return { header: ["result", "parameter", "first order", "error", "total", "error"], rows, keys: 2, note };
}

/** With every digit. */
export function drawSheets(sweep: SweepSummary): Table[] {
  const all = summariesOf(sweep);
  const levels = Object.keys(all[0]?.[1].quantiles ?? {});
  const figures = ({ mean, sd, quantiles }: Statistics): (number | null)[] => [
    mean,
    sd,
    ...levels.map((level) => quantiles[level]),
  ];
  const names = ["mean", "sd", ...levels.map((level) => `quantile ${level}`)];
  const sheet = (name: string, description: string, header: string[], rows: (Cell | null)[][]): Table[] => {
    const cells = rows.map((row) => row.map((cell) => cell ?? undefined));
    return rows.length === 0 ? [] : [{ name, description, header, size: rows.length, rows: () => cells }];
  };
  return [
    ...sheet(
      "Summary",
      "each result's distribution over the draws, and the standard errors of those figures",
      ["result", "draws", ...names, ...names.map((name) => `error of ${name}`)],
      all.map(([element, each]) => [element, each.count, ...figures(each), ...figures(each.standardErrors)]),
    ),
    ...sheet(
      "Shares",
      "Sobol's indices",
      ["result", "parameter", "first", "total", "error of first", "error of total"],
      all.flatMap(([element, { shares = {} }]) =>
        Object.entries(shares).map(([name, each]) => [
          element,
          name,
          each.first,
          each.total,
          each.firstError,
          each.totalError,
        ]),
      ),
    ),
    ...sheet(
      "Histograms",
      "the number of draws in each bin",
      ["result", "from", "to", "draws"],
      all.flatMap(([element, { histogram }]) => {
        const { from, to, counts } = histogram ?? { from: 0, to: 0, counts: [] };
        const edge = (at: number): number => from + (at * (to - from)) / counts.length;
        return counts.map((draws, at) => [element, edge(at), edge(at + 1), draws]);
      }),
    ),
  ];
}
