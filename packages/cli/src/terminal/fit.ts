import type { Comparison, FitJson } from "@clsc/analysis";
import { grouped, plural, printable } from "@clsc/dsl";
import { columns, figure } from "./layout.ts";
import type { Colours } from "./output.ts";

const MOST_SHOWN = 40;

const rough = (value: number, digits: number): string => figure(Number(value.toPrecision(digits)));

/** The estimates, and then the observations beside what the model gives for them. */
export function fitSummary(fit: FitJson, all: boolean, { bold, dim, green, red }: Colours): string {
  const { model, status, observations, sumOfSquares, estimates, comparisons, relative } = fit;
  const name = bold(printable(model.name));
  if (sumOfSquares === null) return `${name}: ${red(`not fitted (${status})`)}\n`;
  const verdict = status === "fitted" ? green("fitted") : red(`not yet fitted (${status})`);
  const title = `${name}: ${verdict} to ${plural(observations, "observation")}, sum of squares ${figure(sumOfSquares)}`;
  const table = (rows: string[][], keys: number): string => {
    const [heading, ...lines] = columns(rows, keys);
    return [bold(heading), ...lines].join("\n");
  };
  const found = estimates.map(({ parameter, value, standardError, atBound }) => [
    parameter,
    figure(value),
    atBound ? "at its bound" : standardError === null ? "none" : rough(standardError, 4),
  ]);

  const miss = ({ observed, fitted }: Comparison): number => (fitted - observed) / (relative ? observed : 1);
  const worst = new Set(comparisons.toSorted((a, b) => Math.abs(miss(b)) - Math.abs(miss(a))).slice(0, MOST_SHOWN));
  const order = [...new Set(comparisons.map(({ result }) => result))];
  const shown = comparisons
    .filter((each) => all || worst.has(each))
    .sort((a, b) => order.indexOf(a.result) - order.indexOf(b.result))
    .map((each) => {
      const difference = relative ? `${rough(100 * miss(each), 4)}%` : rough(miss(each), 4);
      return [each.result, each.scenario, figure(each.observed), figure(each.fitted), difference];
    });
  const left = comparisons.length - shown.length;
  return `${[
    title,
    table([["Parameter", "estimate", "standard error"], ...found], 1),
    table([["Result", "scenario", "observed", "fitted", "difference"], ...shown], 2) +
      (left > 0 ? `\n${dim(`… and ${grouped(left)} that fit better (--all lists them)`)}` : ""),
  ].join("\n\n")}\n`;
}
