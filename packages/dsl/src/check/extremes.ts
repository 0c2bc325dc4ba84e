import type { Binder, Binders, Expression, Word } from "../syntax/tree.ts";
import type { CheckContext, Scope } from "./context.ts";
import { formFault } from "./form-faults.ts";

// `max(t, p[t])` parses as a call. Only the names in scope tell whether `t` is a binder or a number.

type Call = Expression & { readonly kind: "call" };

export function isOverBinders({ names }: CheckContext, { name, args, where }: Call, scope: Scope): boolean {
  if ((name.text !== "min" && name.text !== "max") || args.length === 0) return false;
  if (where !== undefined || args[0].kind === "member") return true;
  const letter = wordOf(args[0])?.text;
  if (letter === undefined || scope.indices.has(letter) || scope.values?.has(letter)) return false;
  const isValue = (scope.agent?.entry.members.get("value", letter) ?? names.get("value", letter)) !== undefined;
  return !isValue && names.get("index", letter) !== undefined;
}

/** All the arguments but the last. Undefined after a mistake. */
export function bindersIn(context: CheckContext, call: Call): Binders | undefined {
  const list = call.args.slice(0, -1).map(binderOf);
  if (list.length > 0 && list.every((binder) => binder !== undefined)) return { list, where: call.where };
  context.fail(formFault.extremeOverSet(call, call.args[list.indexOf(undefined)]?.span ?? call.span));
  return undefined;
}

function binderOf(syntax: Expression): Binder | undefined {
  const { item, set } = syntax.kind === "member" ? syntax : { item: syntax, set: undefined };
  const names = (item.kind === "tuple" ? item.items : [item]).map(wordOf);
  return names.every((name) => name !== undefined) ? { names, set } : undefined;
}

function wordOf(syntax: Expression): Word | undefined {
  const isBare = syntax.kind === "path" && syntax.steps.length === 1 && syntax.steps[0].subscripts.length === 0;
  return isBare ? syntax.steps[0].name : undefined;
}
