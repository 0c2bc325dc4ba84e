import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { Model, ModelSet, Parameter } from "../model/model.ts";
import type { FileSource } from "../syntax/tree.ts";
import { dataFault } from "./faults.ts";
import type { DataTable, TableOutcome, TableRequest } from "./table.ts";

/** Reads the file that a `from` clause names in a model file. */
export type DataReader = (name: string, from: SourceFile, request: TableRequest) => Promise<TableOutcome>;

/** A declaration whose file could not be read is absent. */
export type Tables = ReadonlyMap<ModelSet | Parameter, DataTable>;

/** Reads every file once and for all, so that compiling, and compiling again, need not wait. */
export async function loadTables(
  model: Model,
  read: DataReader,
): Promise<{ tables: Tables; diagnostics: Diagnostic[] }> {
  const tables = new Map<ModelSet | Parameter, DataTable>();
  const diagnostics: Diagnostic[] = [];
  for (const owner of [...model.sets, ...model.parameters]) {
    const source = owner.kind === "set" ? owner.source : owner.value;
    if (source?.kind !== "file") continue;
    const outcome = await read(source.path.text, source.path.span.file, requestOf(owner, source));
    if ("table" in outcome) tables.set(owner, outcome.table);
    else for (const { message, fix } of outcome.faults) diagnostics.push(dataFault.inFile(source, message, fix));
    if (tables.get(owner)?.count === 0) {
      const message = `the table has no entries, so ${owner.name} gets nothing from it.`;
      diagnostics.push({ ...dataFault.inFile(source, message), severity: "warning", code: "empty-table" });
    }
  }
  return { tables, diagnostics };
}

function requestOf(owner: ModelSet | Parameter, source: FileSource): TableRequest {
  const sheet = source.sheet?.text;
  const columns = source.columns?.map(({ text }) => text) ?? [];
  if (owner.kind === "set") return { layout: "long", sheet, keyColumns: columns };
  const hasDefault = owner.fallback !== undefined;
  if (columns.length === 0) return { layout: "matrix", sheet, hasDefault, keyCount: Math.min(2, owner.indices.length) };
  return { layout: "long", sheet, hasDefault, keyColumns: columns.slice(0, -1), valueColumn: columns.at(-1) };
}
