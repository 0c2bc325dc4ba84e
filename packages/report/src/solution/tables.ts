import type { Outcome } from "@clsc/analysis";
import { type Cell, distinctNames, type Facts, type Table } from "../files/table.ts";
import { factRows, messageFacts, provenanceFacts } from "../record.ts";
import { labelsAt, type Series } from "../series.ts";

export function solutionFacts(outcome: Outcome): Facts {
  const { status, residual, iterations, variables, method, backend, errors, warnings, attempt } = outcome;
  return [
    ...provenanceFacts(attempt.model.provenance(attempt.overrides)),
    ...Object.entries({ status, residual, iterations, variables, method, backend }),
    ...messageFacts([...errors, ...warnings]),
  ];
}

/** The value, or an empty cell and the reason. */
function valueAndNote({ values, notUnique }: Series, at: number, isSolved: boolean): Cell[] {
  const value = Number.isFinite(values[at]) ? values[at] + 0 : undefined;
  if (!isSolved) return [value, "not an equilibrium"];
  return [value, value === undefined ? "no finite value" : notUnique?.[at] ? "not unique" : undefined];
}

/** The fixed columns keep their names, whatever the indices are called. */
function headerWith(before: readonly string[], indices: readonly string[]): string[] {
  const fixed = [...before, "value", "note"];
  return [...before, ...distinctNames([...fixed, ...indices]).slice(fixed.length), "value", "note"];
}

export function sheetOf(series: Series, isSolved: boolean): Table {
  const { name, description, keys, values } = series;
  return {
    name,
    description,
    header: headerWith(
      [],
      keys.map(({ index }) => index),
    ),
    size: values.length,
    *rows() {
      for (const at of values.keys()) yield [...labelsAt(series, at), ...valueAndNote(series, at, isSolved)];
    },
  };
}

/** One value to a row, and a column for each index letter. The facts are notes, so `value` holds only numbers. */
export function tidyTable(facts: Facts, all: readonly Series[], isSolved: boolean): Pick<Table, "header" | "rows"> {
  const widestFirst = all.toSorted((a, b) => b.keys.length - a.keys.length);
  const letters = [...new Set(widestFirst.flatMap(({ keys }) => keys.map(({ index }) => index)))];
  const header = headerWith(["name"], letters);
  return {
    header,
    *rows() {
      yield* factRows(facts, header.length);
      for (const series of all) {
        const keys = letters.map((letter) => series.keys.find(({ index }) => index === letter));
        for (const at of series.values.keys()) {
          yield [series.name, ...keys.map((key) => key?.labels[key.codes[at]]), ...valueAndNote(series, at, isSolved)];
        }
      }
    },
  };
}
