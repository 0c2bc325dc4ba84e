import type { CheckedModel } from "../check/check.ts";
import type { Tables } from "../data/load.ts";
import { derive } from "../derive/derive.ts";
import { type Diagnostic, hasErrors, Refusal } from "../diagnostics/diagnostic.ts";
import { dependenciesOf, formulasOf } from "../model/dependencies.ts";
import type { Expr } from "../model/expression.ts";
import type { Declared, Index, Model, ModelSet } from "../model/model.ts";
import { memoize } from "../model/traverse.ts";
import { checkData } from "./check-data.ts";
import { compile } from "./compile.ts";
import { pairingFault } from "./faults.ts";
import { ModelInstance } from "./instance.ts";

/** In nodes of formulas, times the elements that they are worked out for. */
const MOST_EACH = 5_000;
const MOST_IN_ALL = 50_000;

/**
 * The mistakes in data that can be found between two keystrokes. Only the declarations that are small, read no file
 * and depend on no other kind are expanded; if that is all of them, the model is compiled too.
 */
export function checkSmallParts({ model, diagnostics }: CheckedModel): readonly Diagnostic[] {
  const tables: Tables = new Map();
  const instance = new ModelInstance(tables, []);
  const isSmall = smallness(instance);
  const small = Object.entries(model).map(([key, list]) => [key, list.filter(isSmall)]);
  const isWhole = Object.values(model).flat().every(isSmall) && !hasErrors(diagnostics);
  try {
    if (!isWhole) {
      checkData(instance, Object.fromEntries(small) as Model, diagnostics);
      return [];
    }
    const derivation = derive(model);
    compile({ model: derivation.model, derivation, tables, warnings: [], unused: new Map() }, []);
    return derivation.idle.map(pairingFault.idleConstraint);
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.diagnostics.filter((each) => !diagnostics.includes(each));
    throw thrown;
  }
}

function smallness(instance: ModelInstance): (declared: Declared) => boolean {
  let spent = 0;
  // A range is held as its two ends, so its size is had without making its labels.
  const size = (set: ModelSet): number => {
    try {
      return instance.labels(set).size;
    } catch (thrown) {
      if (thrown instanceof Refusal) return thrown.diagnostics[0].code === "limit" ? Infinity : 1;
      throw thrown;
    }
  };
  const elements = (indices: readonly Index[]): number =>
    indices.reduce((count, { set }) => count * Math.max(1, size(set)), 1);
  const total = (formulas: readonly Expr[]): number => formulas.reduce((sum, each) => sum + work(each), 1);
  const work: (expr: Expr) => number = memoize(
    (expr) => ("indices" in expr ? elements(expr.indices) : 1) * total(expr.args),
  );
  const isSmall: (declared: Declared) => boolean = memoize((declared) => {
    const source =
      declared.kind === "set" ? declared.source : declared.kind === "parameter" ? declared.value : undefined;
    const together: Declared[] = declared.kind === "set" ? [declared] : [...(declared.recursion ?? [declared])];
    const needed = together.flatMap((each) => [...dependenciesOf(each)]).filter((each) => !together.includes(each));
    if (source?.kind === "file" || !needed.every(isSmall)) return false;
    const formulas = total(formulasOf(declared));
    let cost = formulas;
    if (declared.kind !== "set")
      cost = elements(declared.indices) * (total(declared.guards) + (source?.kind === "list" ? 0 : formulas));
    else if (cost <= MOST_EACH && declared.components.length > 0) cost += size(declared);
    if (cost > MOST_EACH || spent + cost > MOST_IN_ALL) return false;
    spent += cost;
    return true;
  });
  return isSmall;
}
