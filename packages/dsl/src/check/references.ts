import type { Entry } from "../load/names.ts";
import { type Expr, indexed, NO_ARGS, number, ref, sumOver } from "../model/expression.ts";
import { type Agent, type Declared, type Quantity, setsOf, type Variable } from "../model/model.ts";
import { binding, renewed, substitute } from "../model/traverse.ts";
import type { Expression, PathStep, Word } from "../syntax/tree.ts";
import type { CheckContext, Scope } from "./context.ts";
import { nameFault } from "./name-faults.ts";
import { checkLeftovers, checkSubscripts } from "./operands.ts";

type Path = Expression & { readonly kind: "path" };

/** A name, once the agent that it belongs to is known. */
interface Found {
  readonly entry: Entry;
  /** The agent's subscripts, for a member. */
  readonly prefix: readonly Expr[];
  /** The name's step, and those after it. */
  readonly steps: readonly PathStep[];
}

function wantsDual(steps: readonly PathStep[]): boolean {
  return steps.length === 2 && steps[1].name.text === "dual";
}

/**
 * A member hides a global name. But `cost landfill = landfill * x` means the global one: a name never stands for
 * its own declaration, nor for a cost, revenue or report, while there is something else for it to mean.
 */
function lookUp(context: CheckContext, steps: readonly PathStep[], scope: Scope): Found | undefined {
  const { text } = steps[0].name;
  for (const namespace of wantsDual(steps) ? (["relation", "value"] as const) : (["value", "relation"] as const)) {
    const global = context.names.get(namespace, text);
    const own = scope.agent?.entry.members.get(namespace, text);
    const yields = own === context.current || ["cost", "revenue", "report"].includes(own?.declaration.kind ?? "");
    if (own !== undefined && !(yields && global !== undefined && global.declaration.kind !== "report")) {
      return { entry: own, prefix: scope.agent?.declared.indices.map(indexed) ?? [], steps };
    }
    if (global !== undefined) return { entry: global, prefix: [], steps };
  }
  return undefined;
}

export function checkPath(context: CheckContext, path: Path, scope: Scope): Expr {
  const { name, subscripts } = path.steps[0];
  const isBare = path.steps.length === 1 && subscripts.length === 0;
  const passed = isBare ? scope.values?.get(name.text) : undefined;
  if (passed !== undefined) {
    const called = scope.calling?.at(-1)?.declaration;
    const parameter =
      called?.kind === "function" ? called.parameters.find(({ text }) => text === name.text) : undefined;
    context.uses.push({ span: name.span, definition: (parameter ?? name).span });
    return passed;
  }
  const index = isBare ? scope.indices.get(name.text) : undefined;
  if (index !== undefined) {
    context.useIndex(name, scope);
    return { kind: "index", index, args: [], span: path.span };
  }
  const scalar = isBare ? scalarVariable(context, name, scope) : undefined;
  if (scalar !== undefined) return { kind: "ref", target: scalar, args: NO_ARGS, span: path.span };
  const found = lookUp(context, path.steps, scope);
  if (found !== undefined) return follow(context, found, path, scope);
  if (isBare && name.text === "inf") return { ...number(Number.POSITIVE_INFINITY), span: path.span };
  if (isBare && name.text === "profit" && scope.agent) return { ...ref(scope.agent.declared.profit), span: path.span };
  context.fail(context.excuses(name, scope) ? undefined : nameFault.unknownName(name, context.names, scope));
  return checkLeftovers(
    context,
    path.steps.flatMap((step) => step.subscripts),
    scope,
  );
}

/** What `lookUp` and `follow` make of the commonest name in a generated model, at a fraction of their cost. */
function scalarVariable(context: CheckContext, name: Word, scope: Scope): Variable | undefined {
  const entry = scope.agent?.entry.members.get("value", name.text) ?? context.names.get("value", name.text);
  const declared = entry === undefined || entry === context.current ? undefined : context.declared.get(entry);
  if (entry === undefined || declared?.kind !== "variable" || declared.indices.length > 0) return undefined;
  context.use(name, entry);
  return declared;
}

function follow(context: CheckContext, found: Found, path: Path, scope: Scope): Expr {
  const { entry, prefix, steps } = found;
  const [step, next, surplus] = steps;
  const declared = context.declared.get(entry);
  context.use(step.name, entry);
  if (declared === undefined) return context.fail();
  if (declared.kind === "set" || declared.kind === "condition")
    return context.fail(nameFault.notAValue(step.name, declared));
  const isTotal =
    declared.kind === "definition" && ["cost", "revenue"].includes(declared.role) && step.subscripts.length === 0;
  if (isTotal && next === undefined && declared.indices.length > prefix.length) return totalOf(declared, prefix, path);

  const sets = setsOf(declared).slice(prefix.length);
  if (declared.kind === "agent" && sets.length > 0 && step.subscripts.length === 0 && next?.subscripts.length > 0)
    return context.fail(nameFault.subscriptsOnMember(steps, sets));
  const reported = context.diagnostics.length;
  const subscripts = [...prefix, ...checkSubscripts(context, step, sets, scope)];
  if (entry.declaration.override) context.relate(reported, nameFault.overridden(entry.declaration.name));
  if (declared.kind === "agent")
    return followMember(context, declared, { entry, prefix: subscripts, steps }, path, scope);
  const target = attribute(declared, next);
  if (target === undefined) return context.fail(nameFault.attribute(step.name, next?.name, declared));
  if (surplus !== undefined || next?.subscripts.length > 0) return context.fail(nameFault.afterAttribute(next));
  return { kind: "ref", target, args: subscripts, span: path.span };
}

function attribute(declared: Declared, step: PathStep | undefined): Quantity | undefined {
  const name = step?.name.text;
  if (declared.kind === "constraint") return name === "dual" ? declared.multiplier : undefined;
  if (declared.kind === "variable" && name === "price") return declared.price;
  const isQuantity = declared.kind === "variable" || declared.kind === "parameter" || declared.kind === "definition";
  return isQuantity && name === undefined ? declared : undefined;
}

function followMember(context: CheckContext, agent: Agent, found: Found, path: Path, scope: Scope): Expr {
  const [step, ...steps] = found.steps;
  if (steps.length === 0) return context.fail(nameFault.notAValue(step.name, agent));
  const { name, subscripts } = steps[0];
  const { members } = found.entry;
  if (name.text === "profit" && steps.length === 1 && subscripts.length === 0) {
    const hidden = members.get("value", name.text)?.declaration;
    if (hidden !== undefined && hidden.kind !== "revenue") context.report(nameFault.hiddenProfit(name, hidden.name));
    return { ...ref(agent.profit, found.prefix), span: path.span };
  }
  const entry = wantsDual(steps) ? members.get("relation", name.text) : undefined;
  const member = entry ?? members.get("value", name.text) ?? members.get("relation", name.text);
  if (member !== undefined) return follow(context, { entry: member, prefix: found.prefix, steps }, path, scope);
  const isReported = context.excuses(name, { ...scope, agent: { entry: found.entry, declared: agent } });
  return context.fail(isReported ? undefined : nameFault.unknownMember(name, agent, members));
}

/** A cost named without its subscripts is its total. */
function totalOf(account: Quantity, prefix: readonly Expr[], { span }: Path): Expr {
  const { indices, renaming } = renewed(
    account.indices.slice(prefix.length),
    binding(account.indices.slice(0, prefix.length), prefix),
  );
  return { ...sumOver(indices, [], substitute(ref(account), renaming)), span };
}
