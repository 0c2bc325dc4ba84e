import { greatest, type Outcome, type Result, type ResultKind } from "@clsc/analysis";
import { elementName, grouped, plural, printable } from "@clsc/dsl";
import { columns, figure } from "./layout.ts";
import { noiseOf } from "./noise.ts";
import type { Colours } from "./output.ts";
import { searchLine, searchTable } from "./search.ts";

/** A result with up to this many rows is shown whole, and a longer one is cut to a few. */
const LONGEST_WHOLE = 24;
const ROWS_WHEN_CUT = 8;

interface Section {
  readonly kind: ResultKind;
  readonly heading: readonly string[];
  /** What the rows at 0 are called, where they are left out. */
  readonly zeros?: string;
}

const SECTIONS: readonly Section[] = [
  { kind: "report", heading: ["Reports"] },
  { kind: "profit", heading: ["Profits"] },
  { kind: "variable", heading: ["Variables"] },
  { kind: "dual", heading: ["Binding constraints", "dual"], zeros: "not binding" },
  { kind: "flow", heading: ["Flows", "volume", "price"], zeros: "unused" },
];

export function statusLine(outcome: Outcome, { bold, green, red }: Colours): string {
  const { status, attempt, variables, iterations, residual, method, finishedBy, backend } = outcome;
  const verdict = status === "solved" ? green(status) : red(`no equilibrium found (${status})`);
  const how =
    finishedBy === method ? method : `${method}, ${status === "solved" ? "finished" : "ended"} by ${finishedBy}`;
  if (finishedBy === "search") return `${bold(printable(attempt.model.name))}: ${verdict}\n${searchLine(outcome)}\n`;
  const gap = Number.isFinite(residual) ? `, residual ${residual.toExponential(1)}` : "";
  return `${bold(printable(attempt.model.name))}: ${verdict}\n${plural(variables, "variable")}, ${plural(iterations, "iteration")}${gap} (${how}; ${backend} back end)\n`;
}

/** What a person wants to know of an equilibrium, in a screen or two. */
export function summary(outcome: Outcome, { bold, dim }: Colours): string {
  const priceLists = new Map(outcome.results.map((result) => [result.quantity, result]));
  const pricesOf = ({ quantity }: Result): Result | undefined =>
    quantity.kind === "variable" && quantity.price ? priceLists.get(quantity.price) : undefined;
  const sections = SECTIONS.map((section) => {
    const rows = outcome.results
      .filter(({ kind }) => kind === section.kind)
      .flatMap((result) => rowsOf(outcome, section, result, pricesOf(result)));
    if (rows.length === 0) return "";
    const [heading, ...lines] = columns([section.heading, ...rows.map((row) => (typeof row === "string" ? [] : row))]);
    const body = lines.map((line, at) => (typeof rows[at] === "string" ? dim(printable(rows[at])) : line));
    return `\n${bold(heading)}\n${body.join("\n")}\n`;
  });
  return sections.join("") + searchTable(outcome, bold);
}

/** Every row of every result, for when they were asked for by name. */
export function* listing({ results }: Outcome): Generator<string> {
  for (const { name, domain, values } of results) {
    const rows = Array.from(values, (value, element) => [elementName(name, domain.labels(element)), figure(value)]);
    yield `\n${columns(rows).join("\n")}\n`;
  }
}

/** A row is its cells, or a remark. */
function rowsOf(outcome: Outcome, { zeros }: Section, result: Result, prices?: Result): (string[] | string)[] {
  const { kind, quantity, domain, values } = result;
  const cleaned = (of: Result): ((element: number) => number) => {
    const noise = noiseOf(outcome, of);
    return (element) => (Math.abs(of.values[element]) <= noise(element) ? 0 : of.values[element]);
  };
  const cells = (prices === undefined ? [result] : [result, prices]).map(cleaned);
  const isTight = kind === "dual" ? tightness(outcome, result) : () => false;
  const counts = (element: number): boolean => zeros === undefined || cells[0](element) !== 0 || isTight(element);
  let elements: number[] = [];
  for (let element = 0; element < values.length; element++) if (counts(element)) elements.push(element);
  const count = elements.length;
  if (count > LONGEST_WHOLE)
    elements = zeros === undefined ? elements.slice(0, ROWS_WHEN_CUT) : greatest(values, elements, ROWS_WHEN_CUT);

  const name = kind === "profit" ? quantity.name.replace(/\.profit$/, "") : quantity.name;
  const rows = elements.map((element) => [
    `  ${elementName(name, domain.labels(element))}`,
    ...cells.map((cell) => figure(cell(element))),
  ]);
  const unused = kind === "flow" && count < values.length ? [`${grouped(values.length - count)} ${zeros}`] : [];
  const cut = count > elements.length ? [`${grouped(count - elements.length)} ${zeros ? "smaller" : "more"}`] : [];
  if (cut.length + unused.length === 0) return rows;
  return [
    ...rows,
    `  … ${name}: ${[...cut, ...unused].join(", ")}${cut.length > 0 ? ` (--only ${result.name} lists all)` : ""}`,
  ];
}

/** A constraint may be tight although its dual is 0. */
function tightness(
  { attempt: { system, found }, residual }: Outcome,
  { quantity }: Result,
): (element: number) => boolean {
  const offset = quantity.kind === "variable" ? system.unknowns.of(quantity).offset : 0;
  return (element) => Math.abs(found.f[offset + element]) <= Math.min(residual, 1e-8);
}
