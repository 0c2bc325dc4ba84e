import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { Instance } from "../expand/instance.ts";
import { type DataSource, fileOf, type Model, type ModelSet, type Parameter, setsOf } from "../model/model.ts";
import { FILE_KEYWORDS } from "../syntax/file-clauses.ts";
import { fittingReading } from "./entries.ts";
import { dataFault } from "./faults.ts";
import { FilteredTable } from "./filtered-table.ts";
import { knownLabels } from "./known-labels.ts";
import type { DataTable, FileOutcome, TableRequest } from "./table.ts";

/** Reads the file that a `from` clause names in a model file. */
export type DataReader = (name: string, from: SourceFile, request: TableRequest) => Promise<FileOutcome>;

/** A declaration whose file could not be read is absent. */
export type Tables = ReadonlyMap<ModelSet | Parameter, DataTable | FilteredTable>;

/** Opens every file once and for all, so that compiling, and compiling again, need not wait. */
export async function loadTables(
  model: Model,
  read: DataReader,
): Promise<{ tables: Tables; diagnostics: Diagnostic[] }> {
  const tables = new Map<ModelSet | Parameter, DataTable | FilteredTable>();
  const diagnostics: Diagnostic[] = [];
  const tooLarge = new Set<string | undefined>();
  // The order in which files are first read is part of the model's hash.
  for (const owner of [...model.sets, ...model.parameters]) {
    const source = fileOf(owner);
    if (source === undefined || tooLarge.has(source.path.text)) continue;
    const outcome = await read(source.path.text, source.path.span.file, requestOf(model, owner, source));
    if ("faults" in outcome) {
      if (outcome.faults.some(({ isLimit }) => isLimit)) tooLarge.add(source.path.text);
      for (const { message, fix } of outcome.faults) diagnostics.push(dataFault.inFile(source, message, fix));
    } else if ("table" in outcome) tables.set(owner, outcome.table);
    else tables.set(owner, new FilteredTable(source, outcome.filterable));
  }
  for (const owner of tables.keys()) if (tooLarge.has(fileOf(owner)?.path.text)) tables.delete(owner);
  return { tables, diagnostics };
}

/** A declaration's table under the instance's data. A file's own faults have been reported when it was opened. */
export function tableOf(instance: Instance, tables: Tables, owner: ModelSet | Parameter): DataTable {
  const [opened, source] = [tables.get(owner), fileOf(owner)];
  if (opened === undefined || source === undefined) throw new Refusal([]);
  const table = opened instanceof FilteredTable ? opened.under(instance) : opened;
  if (owner.kind === "set") return table;
  return fittingReading(table, instance.setsOf(owner.indices.slice(owner.indices.length - table.keys.length)), source);
}

function requestOf(model: Model, owner: ModelSet | Parameter, source: DataSource): TableRequest {
  const columns = source.columns?.map(({ text }) => text) ?? [];
  const sets = setsOf(owner);
  const keyCount =
    owner.kind === "set" ? columns.length : columns.length === 0 ? Math.min(2, sets.length) : columns.length - 1;
  const common = {
    ...Object.fromEntries(FILE_KEYWORDS.map((clause) => [clause, source[clause]?.text])),
    known: sets.slice(sets.length - keyCount).map((set) => knownLabels(model, set)),
    filter: source.filter?.names,
    hasDefault: owner.kind === "parameter" && owner.fallback !== undefined,
  };
  if (columns.length === 0) return { ...common, layout: "matrix", keyCount };
  return { ...common, layout: "long", keyColumns: columns.slice(0, keyCount), valueColumn: columns.at(keyCount) };
}
