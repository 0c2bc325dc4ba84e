import { checkModel } from "../check/check.ts";
import { type UnusedParameters, unusedParameters } from "../check/unused.ts";
import { dataFault } from "../data/faults.ts";
import { type DataReader, loadTables, type Tables } from "../data/load.ts";
import type { Override } from "../data/overrides.ts";
import { type Derivation, derive } from "../derive/derive.ts";
import { type Diagnostic, hasErrors, inReadingOrder, Refusal } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { ModelReader } from "../load/files.ts";
import type { Model } from "../model/model.ts";
import { checkData } from "./check-data.ts";
import { pairingFault } from "./faults.ts";
import { ModelInstance } from "./instance.ts";
import { System } from "./system.ts";

/** A model with its files read and its conditions derived: all that does not depend on overrides. */
export interface Program {
  readonly model: Model;
  readonly derivation: Derivation;
  readonly tables: Tables;
  readonly warnings: readonly Diagnostic[];
  readonly unused: UnusedParameters;
}

export interface Readers {
  readonly model: ModelReader;
  readonly data: DataReader;
}

/**
 * Throws a Refusal with every mistake that can be found. Where there are some, the data of the sound declarations
 * are checked too, under the overrides that `overridesOf` gives.
 */
export async function readProgram(
  root: SourceFile,
  readers: Readers,
  overridesOf: (model: Model) => Override[] = () => [],
): Promise<Program> {
  const checked = await checkModel(root, readers.model);
  const { model, diagnostics: checking } = checked;
  const { tables, diagnostics: loading } = await loadTables(model, readers.data);
  const diagnostics = [...checking, ...loading];
  if (hasErrors(diagnostics)) {
    try {
      checkData(new ModelInstance(tables, overridesOf(model)), model, diagnostics);
    } catch (thrown) {
      // An override may name a parameter that is missing only because it has a mistake.
      if (!(thrown instanceof Refusal) || thrown.diagnostics.some(({ span }) => span !== undefined)) throw thrown;
    }
    throw new Refusal(inReadingOrder(diagnostics));
  }
  let derivation: Derivation;
  try {
    derivation = derive(model);
  } catch (thrown) {
    throw thrown instanceof RangeError ? new Refusal([dataFault.tooDeep(model.variables[0])]) : thrown;
  }
  const warnings = [...diagnostics, ...derivation.idle.map(pairingFault.idleConstraint)];
  return { model: derivation.model, derivation, tables, warnings, unused: unusedParameters(checked) };
}

/** Throws a Refusal with the mistakes that the data show. */
export function compile({ model, derivation, tables }: Program, overrides: readonly Override[]): System {
  const instance = new ModelInstance(tables, overrides);
  return new System(instance, model, derivation, checkData(instance, model, []));
}
