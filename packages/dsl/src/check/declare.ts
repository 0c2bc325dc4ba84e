import type { Entry } from "../load/names.ts";
import { type Expr, ZERO } from "../model/expression.ts";
import { type Declared, type Definition, type Family, Level, type ModelSet, type Variable } from "../model/model.ts";
import type { Declaration, DeclarationOf, Expression } from "../syntax/tree.ts";
import { bind, resolveSet } from "./binders.ts";
import type { CheckContext, Scope } from "./context.ts";
import { formFault } from "./form-faults.ts";

// The first pass: every declaration gets its object and its indices, so that the second can resolve any name.

export interface Pending {
  readonly entry: Entry;
  readonly declared: Declared;
  readonly scope: Scope;
  /** For an agent: the last `stage` that it or an extension of it names, with that block's letters. */
  readonly stage?: { readonly syntax: Expression; readonly scope: Scope };
}

const GLOBAL: Scope = { indices: new Map() };

export function declareAll(context: CheckContext): Pending[] {
  const entries = context.names.entries();
  const pending: Pending[] = [];
  const enter = (entry: Entry, declared: Declared, scope: Scope, stage?: Pending["stage"]): void => {
    context.declared.set(entry, declared);
    pending.push({ entry, declared, scope, stage });
  };
  for (const entry of entries) {
    const { kind, name, description } = entry.declaration;
    if (kind !== "set") continue;
    const source = { kind: "tuples", tuples: [] } as const;
    enter(entry, { kind, name: name.text, span: name.span, description, components: [], source }, GLOBAL);
  }
  for (const { entry, declared } of pending) resolveComponents(context, entry, declared as ModelSet);

  const declareFamily = (entry: Entry, outer: Scope): void => {
    const { declaration } = entry;
    if (declaration.kind === "set" || declaration.kind === "function") return;
    context.begin(entry);
    if (declaration.kind === "index") {
      bind(context, [{ names: [declaration.name] }], GLOBAL);
      return;
    }
    const agent = outer.agent?.declared;
    const { indices, sets, guards, scope } = bind(context, declaration.binders.list, outer);
    const declared = create(entry, {
      name: agent === undefined ? declaration.name.text : `${agent.name}.${declaration.name.text}`,
      span: declaration.name.span,
      description: declaration.description,
      indices: [...(agent?.indices ?? []), ...indices],
      guards,
      binders: [...(agent?.binders ?? []), ...sets],
      agent,
    });
    if (declared.kind !== "agent" || declaration.kind !== "agent") {
      enter(entry, declared, scope);
      return;
    }
    const own = { ...scope, agent: { entry, declared } };
    const scopes = new Map<Entry["block"], Scope>(
      entry.extensions.map((block) => [block, scopeOfExtension(context, block, own)]),
    );
    const staged = [declaration, ...entry.extensions].findLast(({ stage }) => stage !== undefined);
    enter(entry, declared, scope, staged?.stage && { syntax: staged.stage, scope: scopes.get(staged) ?? own });
    for (const member of entry.members.entries()) declareFamily(member, scopes.get(member.block) ?? own);
  };
  for (const entry of entries) declareFamily(entry, GLOBAL);
  return pending;
}

function resolveComponents(context: CheckContext, entry: Entry, set: ModelSet): void {
  const { components, source } = entry.declaration as DeclarationOf<"set">;
  context.begin(entry);
  if (source.kind !== "range") set.source = source;
  set.components = components.map((name) => {
    const declaration = context.names.get("value", name.text)?.declaration;
    if (declaration?.kind === "set" && declaration.components.length > 0) context.fail(formFault.nestedTuples(name));
    return resolveSet(context, name);
  });
}

/** `extend Maker[m]` may use other letters than `agent Maker[i]`; they stand for the same indices. */
function scopeOfExtension(context: CheckContext, block: Declaration, { agent }: Required<Pick<Scope, "agent">>): Scope {
  const wanted = agent.declared.indices;
  const { indices, guards, scope } = bind(context, block.binders.list, GLOBAL);
  const isOwn = (guard: Expr): boolean =>
    agent.declared.guards.some((own) => own.kind === "member" && guard.kind === "member" && own.table === guard.table);
  const fits =
    indices.length === wanted.length && indices.every(({ set }, at) => set === wanted[at].set || set.unknown);
  if (fits && guards.every(isOwn) && block.binders.where === undefined) {
    return { ...scope, agent, indices: new Map(indices.map(({ name }, at) => [name, wanted[at]])) };
  }
  context.fail(formFault.extensionIndices(block.name, agent.declared));
  return { ...scope, agent, indices: new Map([...wanted, ...indices].map((index) => [index.name, index])) };
}

function recovered(family: Family, role: "price" | "profit"): Definition {
  const name = `${family.name}.${role}`;
  return Object.assign({ kind: "definition", role, body: ZERO, level: Level.Solution } as const, family, {
    name,
    description: undefined,
  });
}

/** Extends `family` in place: in Node 20 a spread with further fields gives every object a hidden class of its own. */
function create({ declaration }: Entry, family: Family): Declared {
  switch (declaration.kind) {
    case "param":
      return Object.assign(family, { kind: "parameter" } as const);
    case "var":
      return Object.assign(family, {
        kind: "variable",
        role: family.agent === undefined ? "market" : "decision",
      } as const);
    case "flow":
      return Object.assign(family, { kind: "variable", role: "flow", price: recovered(family, "price") } as const);
    case "agent":
    case "coalition":
      return Object.assign(family, { kind: "agent", profit: recovered(family, "profit") } as const);
    case "constraint": {
      const multiplier: Variable = { kind: "variable", role: "multiplier", ...family };
      return Object.assign(family, {
        kind: "constraint",
        multiplier,
        relation: { sense: "==", left: ZERO, right: ZERO },
      } as const);
    }
    case "condition":
      return Object.assign(family, { kind: "condition", body: ZERO } as const);
    default: {
      const role = declaration.kind as Definition["role"];
      return Object.assign(family, { kind: "definition", role, body: ZERO, level: Level.Data } as const);
    }
  }
}
