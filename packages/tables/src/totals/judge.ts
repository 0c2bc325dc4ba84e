import type { TableRequest } from "@clsc/dsl";
import { PlainValues } from "../cells/plain-values.ts";
import { at } from "../faults.ts";
import type { Position } from "../grid/cell.ts";
import { headingOf } from "../grid/header.ts";
import { knownOf, type Shape } from "../shape/shape.ts";
import { type Figures, unnamedTotals } from "./unnamed.ts";
import { leavingOut, totalDoubt } from "./wording.ts";

export interface Found extends Figures {
  readonly count: number;
  /** Of an entry's key, or else its value. */
  positionOf(entry: number, key?: number): Position;
}

/**
 * Numbers alone may add up by chance, so what they show is only a warning, and stays an entry. But if the model lists
 * its labels, and this is none of them, it is left out.
 */
export function judgeUnnamedTotals(shape: Shape, request: TableRequest, all: Found): Found {
  if (request.totals === "none" || all.count === 0) return all;
  if (all.values.length === 0) {
    // A set has no values of its own, but a plain list has one column of numbers beside its labels.
    const [column, other] = shape.numeric;
    if (column === undefined || other !== undefined || all.keys[0].labels.length < all.count) return all;
    const beside = new PlainValues(shape.grid, shape.header.first, request.decimal);
    const values = new Float64Array(all.count).map((_, entry) => beside.at(all.positionOf(entry).row, column) || 0);
    return { ...judgeUnnamedTotals(shape, request, { ...all, values }), values: all.values };
  }
  const { header, findings } = shape;
  let found = all;
  for (const key of all.keys.keys()) {
    const known = knownOf(request, key);
    const { labels, codes } = found.keys[key];
    if (labels.every((label) => known.has(label))) continue;
    const totals = unnamedTotals(found, key, (label) => known.isComplete && !known.has(label)).filter(
      ({ code }) => !known.has(labels[code]),
    );
    for (const { code, cause } of totals) {
      const { row, column } = found.positionOf(codes.indexOf(code), key);
      const remedy = leavingOut(row < header.first ? undefined : headingOf(header, column), labels[code]);
      const fate = known.isComplete ? "so it is left out as a total" : "so it may be a total, but is read as an entry";
      findings.warn("data-total", at(shape.place(row, column), totalDoubt(labels[code], `${cause}, ${fate}`, remedy)));
      if (known.isComplete && row < header.first) findings.leaveOutColumn(column, "a total");
    }
    if (!known.isComplete || totals.length === 0) continue;
    const isTotal = (entry: number): boolean => totals.some(({ code }) => code === codes[entry]);
    const entries = [...codes.keys()];
    for (const row of new Set(entries.filter(isTotal).map((entry) => found.positionOf(entry, key).row))) {
      if (row >= header.first) findings.leaveOutRows(row, row + 1, "a total");
    }
    found = only(
      found,
      entries.filter((entry) => !isTotal(entry)),
    );
  }
  return found;
}

function only({ keys, values, positionOf }: Found, entries: readonly number[]): Found {
  return {
    count: entries.length,
    keys: keys.map(({ labels, codes }) => {
      const used = [...new Set(entries.map((entry) => codes[entry]))];
      const renumbered = new Map(used.map((code, position) => [code, position]));
      return {
        labels: used.map((code) => labels[code]),
        codes: Int32Array.from(entries, (entry) => renumbered.get(codes[entry]) ?? 0),
      };
    }),
    values: Float64Array.from(entries, (entry) => values[entry]),
    positionOf: (entry, key) => positionOf(entries[entry], key),
  };
}
