import type { Outcome } from "@clsc/analysis";
import { grouped, plural } from "@clsc/dsl";
import { columns, figure } from "./layout.ts";

const MOST_MOVERS = 24;
/** A gain below this share of the objective is rounding, and is shown as 0. */
const ROUNDING = 1e-12;

/** In place of a solver's iterations and method. */
export function searchLine({ variables, iterations, residual, status }: Outcome): string {
  const gap = status === "solved" ? `, residual ${residual.toExponential(1)} in the last stage` : "";
  return `${plural(variables, "variable")}, later stages solved ${plural(iterations, "time")}${gap} (searched in stages)`;
}

/** How widely each mover's decisions were searched, and the most that it could gain. */
export function searchTable({ search }: Outcome, bold: (text: string) => string): string {
  if (search === undefined) return "";
  const rows = search.movers
    .slice(0, MOST_MOVERS)
    .map(({ name, stage, objective, trials, climbs, gain }) => [
      `  ${name}`,
      String(stage),
      figure(objective),
      grouped(trials),
      grouped(climbs),
      gain > ROUNDING * Math.abs(objective) ? gain.toExponential(1) : "0",
    ]);
  const [heading, ...lines] = columns([
    ["Search", "stage", "objective", "points tried", "climbs", "largest gain"],
    ...rows,
  ]);
  const rest = search.movers.length - rows.length;
  return `\n${[bold(heading), ...lines, ...(rest > 0 ? [`  … ${grouped(rest)} more (--json lists all)`] : [])].join("\n")}\n`;
}
