import { type Diagnostic, inReadingOrder } from "../diagnostics/diagnostic.ts";
import { fileOf, type ModelSet, type Parameter } from "../model/model.ts";
import { dataFault } from "./faults.ts";
import type { DataTable, Reading } from "./table.ts";

/** The table that each declaration has taken from its file. */
export type TablesRead = ReadonlyMap<ModelSet | Parameter, DataTable>;

export interface DeclaredReading extends Reading {
  /** Of the set or parameter. */
  readonly name: string;
  /** As the model names it. */
  readonly file: string;
  readonly entries: number;
}

export function readingsOf(tables: TablesRead): DeclaredReading[] {
  return [...tables].map(([owner, { count, keys, reading }]) => ({
    name: owner.name,
    file: fileOf(owner)?.path.text ?? "",
    entries: owner.kind === "set" && keys.length === 1 ? keys[0].labels.length : count,
    ...reading,
  }));
}

export function dataWarnings(tables: TablesRead): Diagnostic[] {
  const all = [...tables].flatMap(([owner, { count, warnings }]) => {
    const source = fileOf(owner);
    if (source === undefined) return [];
    const empty = {
      code: "empty-table",
      message: `the table has no entries, so ${owner.name} gets nothing from it.`,
      fix: undefined,
    };
    return [...warnings, ...(count === 0 ? [empty] : [])].map(
      ({ code, message, fix }): Diagnostic => ({
        ...dataFault.inFile(source, message, fix),
        severity: "warning",
        code,
      }),
    );
  });
  // A set and its parameters meet the same doubts.
  return inReadingOrder([...new Map(all.toReversed().map((warning) => [warning.message, warning])).values()].reverse());
}
