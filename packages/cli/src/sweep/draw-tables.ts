import type { DrawSummary, SweepJson } from "@clsc/analysis";
import { plural } from "@clsc/dsl";
import { columns, figure } from "../terminal/layout.ts";
import type { Colours } from "../terminal/output.ts";

const BLOCKS = " ▁▂▃▄▅▆▇█";
const SPARK_WIDTH = 10;

const rough = (value: number | null, digits: number): string =>
  value === null ? "" : figure(Number(value.toPrecision(digits)));

/** The histogram in a few characters. A bin with any draws in it shows. */
function sparkOf({ histogram }: DrawSummary): string {
  const counts = histogram?.counts ?? [];
  if (counts.length < 2) return "";
  const width = Math.min(SPARK_WIDTH, counts.length);
  const sums = Array<number>(width).fill(0);
  for (let part = 0; part < width * counts.length; part++)
    sums[Math.floor(part / counts.length)] += counts[Math.floor(part / width)];
  return sums.map((sum) => BLOCKS[Math.ceil(((BLOCKS.length - 1) * sum) / Math.max(...sums))]).join("");
}

/** Each result's distribution, and then its shares. */
export function* drawTables(
  { summary = {}, unsolved, points }: SweepJson,
  { bold, dim, red }: Colours,
): Generator<string> {
  const all = Object.entries(summary);
  if (all.length === 0) return;
  const table = (rows: string[][], keys: number): string => {
    const [heading, ...lines] = columns(rows, keys);
    return `\n${[bold(heading), ...lines].join("\n")}\n`;
  };
  const loose = new Set(points.flatMap(({ notUnique = [] }) => notUnique));
  const rows = all.map(([element, each]) => [
    `${element}${loose.has(element) ? " ~" : ""}`,
    rough(each.mean, 6),
    each.sd === 0 ? "0" : rough(each.standardErrors.mean, 2),
    rough(each.sd, 4),
    ...["0.05", "0.5", "0.95"].map((level) => rough(each.quantiles[level], 6)),
    sparkOf(each),
  ]);
  yield table([["Result", "mean", "±", "sd", "5%", "median", "95%", "histogram"], ...rows], 1);
  if (unsolved) yield `${red(`Without the ${plural(unsolved, "draw")} at which no equilibrium was found`)}\n`;

  const fixed = (value: number | null): string => value?.toFixed(3).replace(/^-(?=0\.000)/, "") ?? "";
  const shares = all.flatMap(([element, { shares = {} }]) =>
    Object.entries(shares)
      .filter(([, { total }]) => total !== null)
      .map(([parameter, { first, firstError, total, totalError }], at) => [
        ...[at === 0 ? element : "", parameter],
        ...[first, firstError, total, totalError].map(fixed),
      ]),
  );
  if (shares.length > 0)
    yield table([["Shares of the variance", "parameter", "first", "±", "total", "±"], ...shares], 2);
  yield dim(`± is the standard error of sampling${loose.size > 0 ? "; ~ is not unique" : ""}\n`);
}
