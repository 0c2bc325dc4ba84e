import { type Diagnostic, hasErrors, inReadingOrder, Refusal } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import { loadFault } from "../load/faults.ts";
import { loadFiles, type ModelReader } from "../load/files.ts";
import { mergeFiles } from "../load/merge.ts";
import type { Entry, Names } from "../load/names.ts";
import type { Declared, Model } from "../model/model.ts";
import type { SyntaxTree } from "../syntax/tree.ts";
import { expandFunction, isBuiltIn } from "./calls.ts";
import { resolveChoices } from "./choices.ts";
import { CheckContext, INVALID, type Use } from "./context.ts";
import { declareAll } from "./declare.ts";
import { Definer } from "./define.ts";
import { buildExpression } from "./expressions.ts";
import { formFault } from "./form-faults.ts";
import { nameFault } from "./name-faults.ts";
import { DependencyOrder } from "./order.ts";

/** All that can be known of a model without reading its data or expanding its sets. */
export interface CheckedModel {
  /** Only the declarations that have no mistake and depend on none: all of them, if there are no errors. */
  readonly model: Model;
  readonly diagnostics: readonly Diagnostic[];
  /** The model's own file is the last. */
  readonly trees: readonly SyntaxTree[];
  readonly names: Names;
  readonly declared: ReadonlyMap<Entry, Declared>;
  /** Every name that was resolved, declarations' own names included. One span may be listed more than once. */
  readonly uses: readonly Use[];
  /** The uses of parameters, in filters, that may as well name a column of the file. */
  readonly maybeColumns: readonly Span[];
}

export async function checkModel(root: SourceFile, read: ModelReader): Promise<CheckedModel> {
  const { files, diagnostics: loading, complete } = await loadFiles(root, read);
  const merging: Diagnostic[] = [];
  const context = new CheckContext(mergeFiles(files, merging), buildExpression);
  const attempt = (entry: Entry, check: () => void): void => {
    context.begin(entry);
    try {
      check();
    } catch (thrown) {
      if (thrown instanceof Refusal) context.fail(thrown.diagnostics[0]);
      else if (thrown instanceof RangeError) context.fail(formFault.tooLarge(entry.declaration.name.span));
      else throw thrown;
    }
  };

  const declarations = declareAll(context);
  for (const entry of context.names.entries()) attempt(entry, () => checkFunction(context, entry));
  for (const pending of declarations) attempt(pending.entry, () => new Definer(context, pending).define());
  noteDeclaredNames(context, context.names);
  new DependencyOrder(context).check();
  const model = assemble(context);
  if (context.hasChoice) resolveChoices(context, model);
  if (!hasErrors([...loading, ...merging])) checkDetermined(context, model);
  const isEmpty = loading.length === 0 && files.at(-1)?.tree.declarations.length === 0;
  if (isEmpty) context.report(formFault.empty({ file: root, start: 0, end: 0 }));

  return {
    model: complete ? model : assemble(new CheckContext(context.names, buildExpression)),
    diagnostics: inReadingOrder(complete ? [...loading, ...merging, ...context.diagnostics] : loading),
    trees: files.map(({ tree }) => tree),
    names: context.names,
    declared: context.declared,
    uses: context.uses,
    maybeColumns: context.maybeColumns,
  };
}

function noteDeclaredNames(context: CheckContext, names: Names): void {
  for (const entry of [...names.entries(), ...names.removed.values()]) {
    for (const name of [entry.declaration.name, ...entry.mentions]) context.use(name, entry);
    if (entry.declaration.kind === "agent") noteDeclaredNames(context, entry.members);
  }
}

/** A function that nothing calls is checked all the same. */
function checkFunction(context: CheckContext, entry: Entry): void {
  if (entry.declaration.kind !== "function") return;
  const { name, parameters } = entry.declaration;
  if (isBuiltIn(name.text)) context.fail(nameFault.reserved(name, "a built-in function"));
  const firsts = new Map(parameters.toReversed().map((parameter) => [parameter.text, parameter]));
  for (const parameter of parameters) {
    const first = firsts.get(parameter.text) ?? parameter;
    if (first !== parameter) context.fail(loadFault.duplicate(parameter, first));
    context.uses.push({ span: parameter.span, definition: parameter.span });
  }
  const unknowns = parameters.map(() => INVALID);
  if (!context.faulty.has(entry)) expandFunction(context, entry, unknowns, []);
}

/** Whether each single element is determined, or fixed, is for the data to show. */
function checkDetermined(context: CheckContext, model: Model): void {
  const conditions = [...context.declared.values()].filter((declared) => declared.kind === "condition");
  if (conditions.some(({ variable }) => variable === undefined)) return;
  const determined = new Set(conditions.map(({ variable }) => variable?.target));
  for (const variable of model.variables) {
    const mayBeFixed = variable.lower !== undefined && variable.upper !== undefined;
    if (variable.role === "market" && !mayBeFixed && !determined.has(variable))
      context.diagnostics.push(formFault.undetermined(variable));
  }
}

function assemble({ declared, faulty }: CheckContext): Model {
  const sound = [...declared].filter(([entry]) => !faulty.has(entry)).map(([, each]) => each);
  const constraints = sound.filter((each) => each.kind === "constraint");
  return {
    sets: sound.filter((each) => each.kind === "set"),
    parameters: sound.filter((each) => each.kind === "parameter"),
    variables: [
      ...sound.filter((each) => each.kind === "variable"),
      ...constraints.map(({ multiplier }) => multiplier),
    ],
    definitions: sound.filter((each) => each.kind === "definition"),
    agents: sound.filter((each) => each.kind === "agent"),
    constraints,
    conditions: sound.filter((each) => each.kind === "condition"),
  };
}
