import { checkModel } from "../check/check.ts";
import { loadTables } from "../data/load.ts";
import type { Override } from "../data/overrides.ts";
import { type DeclaredReading, readingsOf } from "../data/readings.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { Model } from "../model/model.ts";
import type { Readers } from "./compile.ts";
import { ModelInstance } from "./instance.ts";

/** What can be read of the files of a model that has mistakes, since a misreading may be their cause. */
export async function surveyData(
  root: SourceFile,
  readers: Readers,
  overridesOf: (model: Model) => Override[],
): Promise<DeclaredReading[]> {
  const { model } = await checkModel(root, readers.model);
  const { tables } = await loadTables(model, readers.data);
  const instance = unlessRefused(() => new ModelInstance(tables, overridesOf(model)));
  if (instance === undefined) return [];
  for (const owner of tables.keys()) unlessRefused(() => instance.within(owner, () => instance.table(owner)));
  return readingsOf(instance.tablesRead);
}

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}
