import type { KnownLabels, Label, TableFault } from "@clsc/dsl";
import { cellLabel } from "../cells/keys.ts";
import type { PlainValues } from "../cells/plain-values.ts";
import { at, filterText, quote } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import { type Heading, headingOf } from "../grid/header.ts";
import type { Outline } from "../layout/outline.ts";
import type { Shape } from "../layout/shape.ts";
import { type Lines, type NamedTotal, namedTotals } from "./named.ts";
import { TOTAL_NAME, UNMISTAKABLE_TOTAL } from "./names.ts";

const SAMPLED_ROWS = 1000;
const CAUSES = {
  sum: "is the sum of the others, so it is left out as a total",
  mean: "is the mean of the others, so it is left out like a total",
  name: "is left out as a total, though it is not the sum of the others",
  near: "looks like a total, but is not the sum of the others and is read as an entry",
};

/** The chosen rows without their totals. A total is judged by `all` the rows, since it sums those not chosen too. */
export function withoutTotalRows(
  shape: Shape,
  { all, chosen }: { readonly all: readonly number[]; readonly chosen: readonly number[] },
  outline: Outline,
  values: PlainValues,
): readonly number[] {
  if (shape.settings.totals === "none") return chosen;
  let [rows, kept] = [all, chosen];
  for (const { column, known } of shape.labels.toSorted((a, b) => a.column - b.column)) {
    const judged = rows;
    const totals = namedTotals(rowLines(shape, judged, column, outline, values), known);
    const isKept = new Set(totals.length === 0 ? [] : kept);
    const dropped = new Set<number>();
    for (const total of totals) {
      const own = total.lines.map((line) => judged[line]).filter((row) => isKept.has(row));
      // A filter that chooses nothing but totals means them.
      if (own.length === 0 || own.length === kept.length) continue;
      const remedy = whereNot(headingOf(shape.header, column), total.label);
      if (!isLeftOut(shape, total, known, shape.place(own[0], column), remedy)) continue;
      for (const row of own) dropped.add(row);
    }
    for (const row of [...dropped].sort((a, b) => a - b)) shape.findings.leaveOutRows(row, row + 1, "a total");
    if (dropped.size > 0) [rows, kept] = [rows, kept].map((some) => some.filter((row) => !dropped.has(row)));
  }
  return kept;
}

/** The value columns of a matrix without their totals. */
export function withoutTotalColumns(
  shape: Shape,
  { rows, headings }: { readonly rows: readonly number[]; readonly headings: readonly Heading[] },
  known: KnownLabels,
  values: PlainValues,
): readonly Heading[] {
  if (shape.settings.totals === "none") return headings;
  const lines: Lines = {
    labels: headings.map(({ name }) => cellLabel(name)),
    measures: rows,
    value: (line, row) => values.at(row, headings[line].column),
    groupings: () => [() => ""],
  };
  const dropped = namedTotals(lines, known).flatMap((total) => {
    const { row, column } = headings[total.lines[0]];
    return isLeftOut(shape, total, known, shape.place(row, column), BY_RANGE) ? total.lines : [];
  });
  for (const line of dropped) shape.findings.leaveOutColumn(headings[line].column, "a total");
  return headings.filter((_, line) => !dropped.includes(line));
}

const BY_RANGE = "a range without it";

export function whereNot(heading: string | undefined, label: Label): string {
  return heading === undefined ? BY_RANGE : `where ${filterText(heading, "!=", label)}`;
}

export function totalDoubt(label: Label, cause: string, remedy: string): TableFault {
  return {
    message: `${label === "" ? "the row without a label" : quote(String(label))} ${cause}`,
    fix: `If it is a total, add ${remedy === BY_RANGE ? "" : "after the columns: "}${remedy}. If it is an entry, add: totals "none".`,
  };
}

/** Warns, unless the numbers show a total and the model's own list of labels has none. */
function isLeftOut(
  shape: Shape,
  { label, evidence }: NamedTotal,
  known: KnownLabels,
  place: string,
  remedy: string,
): boolean {
  const isSure = known.isComplete && (evidence !== "name" || UNMISTAKABLE_TOTAL.test(String(label)));
  if (!isSure) shape.findings.warn("data-total", at(place, totalDoubt(label, CAUSES[evidence], remedy)));
  return evidence !== "near";
}

function rowLines(shape: Shape, rows: readonly number[], column: number, outline: Outline, values: PlainValues): Lines {
  const textAt = (line: number, at: number): string => cellText(outline.label(rows[line], at) ?? "");
  const by = (columns: readonly number[]) => (line: number) => columns.map((at) => textAt(line, at)).join("\0");
  const others = shape.header.headings.map((heading) => heading.column).filter((other) => other !== column);
  /** A column whose cells recur, as years and regions do, may say which rows a total sums. */
  const recurs = (other: number): boolean => {
    const texts = rows.slice(0, SAMPLED_ROWS).map((_, line) => textAt(line, other));
    return !texts.includes("") && 2 * new Set(texts).size <= texts.length;
  };
  return {
    labels: rows.map((row) => {
      const cell = outline.label(row, column) ?? "";
      return typeof cell === "number" ? cell : cellText(cell);
    }),
    measures: shape.numeric,
    value: (line, measure) => values.at(rows[line], measure),
    groupings: () => {
      const worded = others.filter((other) => !shape.numeric.includes(other));
      const isSubtotal = (line: number): string => String(worded.some((other) => TOTAL_NAME.test(textAt(line, other))));
      return [by(others.filter((other) => shape.isLabel(other))), by(others.filter(recurs)), isSubtotal];
    },
  };
}
