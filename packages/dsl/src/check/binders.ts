import { type Expr, indexed, member } from "../model/expression.ts";
import type { Index, ModelSet } from "../model/model.ts";
import type { Binder, Word } from "../syntax/tree.ts";
import type { CheckContext, Scope } from "./context.ts";
import { nameFault } from "./name-faults.ts";

export interface Bound {
  readonly indices: Index[];
  readonly sets: ModelSet[];
  /** That the tuples are in their sets. The `where` is not among them. */
  readonly guards: Expr[];
  readonly scope: Scope;
}

/** The set of an index whose own set is mistaken. It matches every set. */
export function unknownSet({ text, span }: Word): ModelSet {
  return { kind: "set", name: text, span, components: [], source: { kind: "tuples", tuples: [] }, unknown: true };
}

export function resolveSet(context: CheckContext, name: Word): ModelSet {
  const entry = context.names.get("value", name.text);
  const declared = entry === undefined ? undefined : context.declared.get(entry);
  if (entry !== undefined && declared?.kind === "set") {
    context.use(name, entry);
    return declared;
  }
  const isReported = context.excuses(name);
  context.fail(isReported ? undefined : nameFault.notASet(name, context.names));
  return unknownSet(name);
}

function setOfBinder(context: CheckContext, { names, set }: Binder): { set: ModelSet; origin?: Word } {
  if (set !== undefined) return { set: resolveSet(context, set) };
  const [name] = names;
  const entry = names.length === 1 ? context.names.get("index", name.text) : undefined;
  if (entry?.declaration.kind === "index") {
    const ranged = resolveSet(context, entry.declaration.set);
    if (ranged.components.length <= 1) return { set: ranged, origin: entry.declaration.name };
    context.fail(nameFault.indexOverTuples(entry.declaration.set, ranged));
  } else if (names.length > 1) context.fail(nameFault.tupleWithoutSet(name));
  else context.fail(context.excuses(name) ? undefined : nameFault.notAnIndex(name, context.names));
  return { set: unknownSet(name) };
}

export function bind(context: CheckContext, binders: readonly Binder[], outer: Scope): Bound {
  if (binders.length === 0) return { indices: [], sets: [], guards: [], scope: outer };
  const inScope = new Map(outer.indices);
  const origins = new Map(outer.origins);
  const indices: Index[] = [];
  const guards: Expr[] = [];
  const ranged: ModelSet[] = [];
  for (const binder of binders) {
    const { set, origin } = setOfBinder(context, binder);
    const sets = set.components.length > 0 ? set.components : [set];
    const fits = !set.unknown && sets.length === binder.names.length;
    if (!fits && !set.unknown) context.fail(nameFault.binderWidth(binder.names[0], set, binder.names.length));
    const bound = binder.names.map((name, at) => {
      const agent = outer.agent?.declared;
      const tuple = binder.names.length > 1 ? binder : undefined;
      if (!tuple && agent?.indices.some((own) => own === inScope.get(name.text)))
        context.fail(nameFault.reboundInAgent(name, agent));
      else if (inScope.has(name.text) || outer.values?.has(name.text)) context.fail(nameFault.rebound(name, tuple));
      const index = { name: name.text, set: fits ? sets[at] : unknownSet(name) };
      const definition = (origin ?? name).span;
      inScope.set(name.text, index);
      origins.set(name.text, definition);
      context.uses.push({ span: name.span, definition });
      return index;
    });
    indices.push(...bound);
    ranged.push(set);
    if (fits && set.components.length > 0) guards.push(member(set, bound.map(indexed)));
  }
  return { indices, sets: ranged, guards, scope: { ...outer, indices: inScope, origins } };
}
