import { Refusal } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { Expr } from "../model/expression.ts";
import { Level, type ModelSet } from "../model/model.ts";
import type { Expression, Word } from "../syntax/tree.ts";
import { type CheckContext, INVALID, type Scope } from "./context.ts";
import { formFault } from "./form-faults.ts";
import { firstTextLabel, literalNumber, mayHold, writtenLabels } from "./labels.ts";
import { nameFault } from "./name-faults.ts";

/** A number. */
export function checkValue(context: CheckContext, syntax: Expression, scope: Scope): Expr {
  const expr = checkOperand(context, syntax, scope);
  if (expr.kind === "label") {
    if (typeof expr.label === "number") return { kind: "number", value: expr.label, args: [], span: expr.span };
    return context.fail(formFault.textAsNumber(syntax.span));
  }
  if (expr.kind !== "index") return expr;
  const text = firstTextLabel(expr.index.set);
  if (text !== undefined) return context.fail(formFault.indexAsNumber(syntax.span, expr.index, text));
  if (syntax.kind === "path" && !scope.inSubscript) warnIfHiding(context, syntax.steps[0].name, scope);
  return expr;
}

/** With a tax rate `t` and periods `t`, `t * x[t]` is a sound formula, but hardly the one that was meant. */
function warnIfHiding(context: CheckContext, name: Word, scope: Scope): void {
  if (!scope.indices.has(name.text)) return;
  const entry = scope.agent?.entry.members.get("value", name.text) ?? context.names.get("value", name.text);
  if (entry === undefined || entry === context.current) return;
  const { kind, binders, name: hidden } = entry.declaration;
  if (["param", "var", "let", "flow"].includes(kind) && binders.list.length === 0)
    context.report(nameFault.hiddenByIndex(name, hidden));
}

/** A number, a label or an index. */
export function checkOperand(context: CheckContext, syntax: Expression, scope: Scope): Expr {
  if (++context.depth > LIMITS.depth || (scope.calling !== undefined && !context.affordsNode())) {
    throw new Refusal([formFault.tooLarge(context.current?.declaration.name.span ?? syntax.span)]);
  }
  const expr = context.build(context, syntax, scope);
  context.depth--;
  return expr;
}

/** What follows a name that is mistaken may hold mistakes of its own. */
export function checkLeftovers(context: CheckContext, operands: readonly Expression[], scope: Scope): Expr {
  for (const operand of operands) checkOperand(context, operand, scope);
  return INVALID;
}

export function checkSubscripts(
  context: CheckContext,
  step: Extract<Expression, { kind: "path" }>["steps"][number],
  sets: readonly ModelSet[],
  scope: Scope,
): Expr[] {
  if (step.subscripts.length !== sets.length) {
    context.fail(
      nameFault.subscriptCount(
        step,
        sets,
        scope.agent?.entry.members.get("value", step.name.text) && scope.agent.declared,
      ),
    );
    return sets.map(() => INVALID);
  }
  return step.subscripts.map((syntax, at) => {
    const set = sets[at];
    const word = syntax.kind === "path" && syntax.steps.length === 1 ? syntax.steps[0] : undefined;
    const index = word?.subscripts.length === 0 ? scope.indices.get(word.name.text) : undefined;
    if (word !== undefined && index !== undefined) context.useIndex(word.name, scope);
    const expr: Expr = index
      ? { kind: "index", index, args: [], span: syntax.span }
      : checkOperand(context, syntax, { ...scope, inSubscript: true });
    if (expr.args.includes(INVALID)) return INVALID;
    if (expr === INVALID || set.unknown) return expr;
    if (expr.kind === "index") {
      const isNumbered =
        index === undefined && firstTextLabel(expr.index.set) === undefined && firstTextLabel(set) === undefined;
      if (expr.index.set === set || expr.index.set.unknown || isNumbered) return expr;
      return context.fail(nameFault.wrongSet(step, at, expr.index, sets));
    }
    const label = expr.kind === "label" ? expr.label : syntax.kind === "path" ? undefined : literalNumber(expr);
    if (Number.isNaN(label)) return INVALID;
    if (label !== undefined) {
      if (mayHold(set, label)) return { kind: "label", label, args: [], span: syntax.span };
      return context.fail(nameFault.unknownLabel(syntax.span, label, set, writtenLabels(set)));
    }
    const labels = [...(writtenLabels(set) ?? [])];
    if (labels.length > 0 && labels.every((each) => typeof each === "string")) {
      return context.fail(formFault.arithmeticOnText(syntax.span, set));
    }
    return context.demand(expr, Level.Data, "A subscript");
  });
}
