import type { KnownLabels } from "@clsc/dsl";
import { cellLabel } from "../cells/keys.ts";
import type { PlainValues } from "../cells/plain-values.ts";
import { at } from "../faults.ts";
import { cellText } from "../grid/cell.ts";
import { type Heading, headingOf } from "../grid/header.ts";
import type { Outline } from "../shape/outline.ts";
import type { Shape } from "../shape/shape.ts";
import { type Lines, type NamedTotal, namedTotals } from "./named.ts";
import { TOTAL_NAME } from "./names.ts";
import { leavingOut, totalDoubt } from "./wording.ts";

const SAMPLED_ROWS = 1000;
const CAUSES = {
  sum: "is the sum of the others, so it is left out as a total",
  mean: "is the mean of the others, so it is left out like a total",
  name: "is left out as a total, for its name",
  unlisted: "is not in the model's set, and is left out as a total, though it is not the sum of the others",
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
      if (!isLeftOut(shape, total, known, shape.place(own[0], column), headingOf(shape.header, column))) continue;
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
    return isLeftOut(shape, total, known, shape.place(row, column)) ? total.lines : [];
  });
  for (const line of dropped) shape.findings.leaveOutColumn(headings[line].column, "a total");
  return headings.filter((_, line) => !dropped.includes(line));
}

/** Warns, unless the model says that totals are to be left out, or lists its labels and has none of this name. */
function isLeftOut(shape: Shape, total: NamedTotal, known: KnownLabels, place: string, heading?: string): boolean {
  const { label, evidence } = total;
  if (shape.settings.totals === "ignored") return true;
  // A lone row without a label may be an entry that has lost it.
  const isSure = evidence !== "unlisted" && (label !== "" || total.lines.length > 1);
  if (known.isComplete && isSure) return true;
  const remedy = evidence === "near" ? leavingOut(heading, label) : 'totals "ignored"';
  shape.findings.warn("data-total", at(place, totalDoubt(label, CAUSES[evidence], remedy)));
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
      const keys = others.filter((other) => shape.isLabel(other));
      const isTotalIn = (line: number, at: number): boolean => TOTAL_NAME.test(textAt(line, at));
      // A grand total sums the entries, or else the subtotals. It has no ordinary label of its own.
      const level = (line: number): string => {
        const isCandidate = textAt(line, column) === "" || isTotalIn(line, column);
        if (isCandidate && keys.some((key) => textAt(line, key) !== "" && !isTotalIn(line, key))) return "neither";
        return worded.some((other) => isTotalIn(line, other)) ? "subtotal" : "entry";
      };
      return [by(keys), by([...keys, ...others.filter(recurs)]), level];
    },
  };
}
