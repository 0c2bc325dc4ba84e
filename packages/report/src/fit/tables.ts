import { type FitJson, type FitSummary, largestOf } from "@clsc/analysis";
import type { Printed } from "../files/latex.ts";
import type { Facts, Table } from "../files/table.ts";
import { alignedTo, areAlike, asGiven, counted, significant } from "../html/numbers.ts";
import { messageFacts, provenanceFacts } from "../record.ts";

/** A square table of more estimates than this is too wide to read. */
const MOST_CORRELATED = 12;

export function fitFacts(fit: FitJson): Facts {
  const { status, sumOfSquares, observations, iterations, relative, errors, warnings } = fit;
  return [
    ...provenanceFacts(fit),
    ...Object.entries({ status, observations, iterations, differences: relative ? "relative" : "absolute" }),
    ...(sumOfSquares === null ? [] : [["sumOfSquares", sumOfSquares] as const]),
    ...messageFacts([...errors, ...warnings]),
  ];
}

export function measureOf({ observations, sumOfSquares, relative }: FitSummary): string {
  const sum = `, with a sum of squared ${relative ? "relative " : ""}differences of ${significant(sumOfSquares ?? 0)}`;
  return counted(observations, "observation") + (sumOfSquares === null ? "" : sum);
}

export function estimatesPrinted({ estimates }: FitSummary): Printed {
  const rows = estimates.map(({ parameter, value, standardError, atBound, start }) => [
    parameter,
    significant(value),
    atBound ? "at its bound" : standardError === null ? "none" : significant(standardError, 3),
    asGiven(start),
  ]);
  return { header: ["parameter", "estimate", "standard error", "start"], rows, keys: 1 };
}

export function correlationsPrinted({ estimates, correlations }: FitSummary): Printed {
  const all = [...estimates.keys()].filter((at) => estimates[at].standardError !== null);
  const known = all.length > 1 && all.length <= MOST_CORRELATED ? all : [];
  const rows = known.map((i, place) => [
    `${place + 1}. ${estimates[i].parameter}`,
    ...known.map((j) => (j <= i && correlations[i][j]?.toFixed(2).replace("-0.00", "0.00").replace("-", "−")) || ""),
  ]);
  const note = "Near 1 or −1, the data fix a combination of the two far better than either.";
  return { header: ["", ...known.map((_, place) => `${place + 1}`)], rows, keys: 1, note };
}

export function comparisonsPrinted({ comparisons }: FitSummary): Printed {
  const results = [...new Set(comparisons.map(({ result }) => result))];
  const rows = results.flatMap((result) => {
    const own = comparisons.filter((each) => each.result === result);
    const format = alignedTo(largestOf(own.map(({ observed }) => observed)));
    return own.map(({ scenario, observed, fitted }, at) => [
      ...[at === 0 ? result : "", scenario],
      ...[format(observed), format(fitted), significant(areAlike(fitted, observed) ? 0 : fitted - observed, 3)],
    ]);
  });
  return { header: ["result", "scenario", "observed", "fitted", "difference"], rows, keys: 2 };
}

/** With every digit. The estimates come first. */
export function fitSheets({ estimates, comparisons, correlations }: FitSummary): Table[] {
  const names = estimates.map(({ parameter }) => parameter);
  return [
    {
      name: "Estimates",
      header: ["parameter", "value", "standardError", "start", "note"],
      size: estimates.length,
      rows: () =>
        estimates.map(({ parameter, value, standardError, start, atBound }) => {
          return [parameter, value, standardError ?? undefined, start, atBound ? "at its bound" : undefined];
        }),
    },
    {
      name: "Observations",
      description: "each observation, with the model's value at the estimates",
      header: ["scenario", "result", "observed", "fitted", "difference"],
      size: comparisons.length,
      rows: () =>
        comparisons.map(({ scenario, result, observed, fitted }) => [
          scenario,
          result,
          observed,
          fitted,
          fitted - observed,
        ]),
    },
    {
      name: "Correlations",
      description: "between the estimates",
      header: ["parameter", ...names],
      size: names.length,
      rows: () => correlations.map((row, at) => [names[at], ...row.map((value) => value ?? undefined)]),
    },
  ];
}
