import { FAILS, PRINTED } from "./printed.mjs";

/** The experiments' results as Markdown, in the form in which docs/paper.md holds them. */
export function tablesOf({ newton, projection, beta, rho, alpha }) {
  const runs = [...newton, ...beta, ...rho, ...alpha];
  const finished = runs.filter(({ iterations }) => iterations !== null);
  return [
    table(
      "Table I: iterations of Algorithm 1, by start",
      ["start", "printed", "clsc"],
      newton.map(({ start, iterations }) => [start, PRINTED.newton[start], iterations ?? FAILS]),
    ),
    table(
      "Table II: iterations of the modified projection method, by step τ and start",
      ["τ", "printed, from 1", ...projection[0].runs.map(({ start }) => `from ${start}`)],
      projection.map(({ tau, runs }) => [
        tau.toFixed(2),
        PRINTED.projectionFromOne[tau],
        ...runs.map(({ iterations }) => iterations ?? FAILS),
      ]),
    ),
    table(
      "Table III: total shipped, by the yield β of product 2",
      ["β", "printed", "clsc"],
      beta.map(({ value, shipped }) => [value.toFixed(2), PRINTED.shippedByBeta[value], shipped.toFixed(4)]),
    ),
    table(
      "Table IV: manufacturers' profit, by the landfill cost ρ of product 2",
      ["ρ", "printed", "clsc"],
      rho.map(({ value, profit }) => [value, PRINTED.profitByRho[value], profit.toFixed(1)]),
    ),
    table(
      "Table V: virgin output of product 2 and manufacturers' profit, by its take-back rate α",
      ["α", "output, printed", "output, clsc", "profit, printed", "profit, clsc"],
      alpha.map(({ value, virgin, profit }) => [
        value.toFixed(2),
        PRINTED.virginByAlpha[value],
        virgin.toFixed(4),
        PRINTED.profitByAlpha[value],
        profit.toFixed(1),
      ]),
    ),
    `Algorithm 1 finishes ${finished.length} of the ${runs.length} runs of Tables I, III, IV and V.`,
  ].join("\n\n");
}

function table(title, headings, rows) {
  const cells = [headings, ...rows].map((row) => row.map((cell) => String(cell ?? "")));
  const widths = headings.map((_, at) => Math.max(3, ...cells.map((row) => row[at].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => ":".padStart(width, "-")),
  );
  const lines = cells.map((row) => `| ${row.map((cell, at) => cell.padStart(widths[at])).join(" | ")} |`);
  return [`### ${title}`, "", ...lines].join("\n");
}
