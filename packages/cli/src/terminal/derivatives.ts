import type { Derivative, SensitivityJson } from "@clsc/analysis";
import { grouped, printable } from "@clsc/dsl";
import { columns, figure } from "./layout.ts";
import type { Colours } from "./output.ts";

const MOST_SHOWN = 40;
/** Of each reason for which there is no derivative. */
const MOST_WITHOUT = 12;

/** The ranking. Unless `all` is asked for, its long tail is only counted. */
export function derivativeTable(result: SensitivityJson, all: boolean, { bold, dim, red }: Colours): string {
  const { model, status, of, value, derivatives } = result;
  const name = bold(printable(model.name));
  if (status !== "solved") return `${name}: ${red(`no equilibrium found (${status})`)}\n`;
  const title = `${name}: ${printable(of)} = ${figure(value ?? Number.NaN)}\n\n`;
  if (derivatives.length === 0) return `${title}The model has no parameters.\n`;

  const groups = new Map<string, Derivative[]>();
  for (const each of derivatives) {
    const kind = each.reason ? `with no derivative (${each.reason})` : each.value === 0 ? "with no effect" : "smaller";
    if (!groups.get(kind)?.push(each)) groups.set(kind, [each]);
  }
  const isWhole = all || derivatives.length <= MOST_SHOWN;
  const shown: Derivative[][] = [];
  const left: string[] = [];
  for (const [kind, group] of groups) {
    const most = isWhole ? Infinity : kind === "smaller" ? MOST_SHOWN : group.length <= MOST_WITHOUT ? Infinity : 0;
    shown.push(group.slice(0, most));
    if (group.length > most) left.push(`${grouped(group.length - most)} ${kind}`);
  }
  const [heading, ...lines] = columns([
    ["Parameter", "value", "derivative", "elasticity"],
    ...shown.flat().map(cellsOf),
  ]);
  const rest = left.length === 0 ? [] : [dim(`… ${left.join(", ")} (--all lists them)`)];
  return `${title}${[...(lines.length > 0 ? [bold(heading)] : []), ...lines, ...rest].join("\n")}\n`;
}

function cellsOf({ parameter, at, value, elasticity, reason }: Derivative): string[] {
  const slope = value === null ? `none (${reason})` : figure(value);
  return [parameter, at === null ? "infinite" : figure(at), slope, elasticity === null ? "" : elasticity.toFixed(6)];
}
