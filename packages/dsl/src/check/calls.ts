import { Refusal } from "../diagnostics/diagnostic.ts";
import { nearName } from "../diagnostics/phrases.ts";
import { LIMITS } from "../limits.ts";
import type { Entry } from "../load/names.ts";
import type { Expr } from "../model/expression.ts";
import { CALLABLE, FUNCTIONS, type FunctionName, SPECIAL_FORMS } from "../model/functions.ts";
import { Level } from "../model/model.ts";
import { sizeOf } from "../model/traverse.ts";
import type { DeclarationOf, Expression } from "../syntax/tree.ts";
import { resolveSet } from "./binders.ts";
import { type CheckContext, INVALID, type Scope } from "./context.ts";
import { formFault } from "./form-faults.ts";
import { nameFault } from "./name-faults.ts";
import { checkLeftovers, checkOperand, checkValue } from "./operands.ts";

type Call = Expression & { readonly kind: "call" };

export function isBuiltIn(name: string): boolean {
  return CALLABLE.includes(name as FunctionName) || Object.hasOwn(SPECIAL_FORMS, name);
}

export function checkCall(context: CheckContext, syntax: Call, scope: Scope): Expr {
  const { name, args, span } = syntax;
  if (Object.hasOwn(SPECIAL_FORMS, name.text)) {
    return args.length === 1
      ? checkSpecialForm(context, syntax, scope)
      : context.fail(formFault.argumentCount(syntax, ["..."]));
  }
  if (isBuiltIn(name.text)) return checkBuiltIn(context, syntax, scope);
  const entry = context.names.get("function", name.text);
  if (entry?.declaration.kind !== "function") {
    const isValue =
      (scope.agent?.entry.members.get("value", name.text) ?? context.names.get("value", name.text)) !== undefined;
    if (context.excuses(name, scope)) return context.fail();
    const known = [...CALLABLE, ...Object.keys(SPECIAL_FORMS), ...context.names.names("function")];
    context.fail(nameFault.unknownFunction(name, isValue || scope.indices.has(name.text), known));
    // The arguments of a misspelt 'sum' are binders.
    return SPECIAL_FORMS[nearName(name.text, known) ?? ""] ? INVALID : checkLeftovers(context, args, scope);
  }
  context.use(name, entry);
  const { parameters } = entry.declaration;
  if (args.length !== parameters.length)
    return context.fail(
      formFault.argumentCount(
        syntax,
        parameters.map(({ text }) => text),
      ),
    );
  const calling = scope.calling ?? [];
  if (calling.includes(entry)) {
    const cycle = calling.slice(calling.indexOf(entry));
    for (const each of cycle) context.faulty.add(each);
    return context.fail(
      formFault.cycle(
        span,
        [...cycle, entry].map(({ declaration }) => declaration.name.text),
      ),
    );
  }
  if (context.faulty.has(entry)) {
    context.fail();
    return checkLeftovers(context, args, scope);
  }
  const values = args.map((arg) => checkOperand(context, arg, scope));
  const body = expandFunction(context, entry, values, calling);
  if (sizeOf(body) > LIMITS.expansion) throw new Refusal([formFault.tooLarge(span)]);
  return body;
}

/** A function is written out where it is called. Its body sees its parameters and the model's global names. */
export function expandFunction(
  context: CheckContext,
  entry: Entry,
  args: readonly Expr[],
  calling: readonly Entry[],
): Expr {
  const { parameters, body } = entry.declaration as DeclarationOf<"function">;
  const values = new Map(parameters.map(({ text }, at) => [text, args[at]]));
  return checkValue(context, body, { indices: new Map(), values, calling: [...calling, entry] });
}

function checkBuiltIn(context: CheckContext, syntax: Call, scope: Scope): Expr {
  const name = syntax.name.text as FunctionName;
  const { parameters, variadic, dataOnly } = FUNCTIONS[name];
  const args = syntax.args.map((arg) => checkValue(context, arg, scope));
  if (variadic ? args.length < parameters.length : args.length !== parameters.length) {
    return context.fail(formFault.argumentCount(syntax, parameters, variadic));
  }
  const apply = (some: readonly Expr[]): Expr => ({ kind: "call", name, args: some, span: syntax.span });
  const pairwise = (some: readonly Expr[]): Expr => {
    const half = Math.ceil(some.length / 2);
    return some.length === 1 ? some[0] : apply([pairwise(some.slice(0, half)), pairwise(some.slice(half))]);
  };
  if (variadic) return pairwise(args);
  return dataOnly ? context.demand(apply(args), Level.Data, `'${name}'`) : apply(args);
}

function checkSpecialForm(context: CheckContext, { name, args: [arg], span }: Call, scope: Scope): Expr {
  if (name.text === "given") return { kind: "given", args: [checkValue(context, arg, scope)], span };
  if (name.text === "ord") {
    const of = checkOperand(context, arg, scope);
    if (of.kind === "index") return { kind: "ord", set: of.index.set, args: [of], span };
    return of === INVALID ? of : context.fail(formFault.specialArgument(arg.span, "ord", "an index"));
  }
  if (arg.kind !== "path" || arg.steps.length > 1 || arg.steps[0].subscripts.length > 0) {
    return context.fail(formFault.specialArgument(arg.span, "card", "the name of a set"));
  }
  return { kind: "card", set: resolveSet(context, arg.steps[0].name), args: [], span };
}
