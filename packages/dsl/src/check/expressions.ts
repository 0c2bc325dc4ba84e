import { Refusal } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { conjuncts, type Expr, MINUS_ONE, member } from "../model/expression.ts";
import { toLabel } from "../model/label.ts";
import { Level, type ModelSet, setsOf } from "../model/model.ts";
import type { Binders, Expression, Word } from "../syntax/tree.ts";
import { type Bound, bind, resolveSet } from "./binders.ts";
import { checkCall } from "./calls.ts";
import { type CheckContext, INVALID, type Scope } from "./context.ts";
import { formFault, TEST } from "./form-faults.ts";
import { firstTextLabel, literalNumber, mayHold, writtenLabels } from "./labels.ts";
import { nameFault } from "./name-faults.ts";
import { checkPath } from "./references.ts";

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
  const expr = build(context, syntax, scope);
  context.depth--;
  return expr;
}

function build(context: CheckContext, syntax: Expression, scope: Scope): Expr {
  const { span } = syntax;
  const value = (inner: Expression): Expr => checkValue(context, inner, scope);
  const negated = (operand: Expr): Expr => ({ kind: "multiply", args: [MINUS_ONE, operand], span });
  switch (syntax.kind) {
    case "number":
      return { kind: "number", value: syntax.value, args: [], span };
    case "string":
      return { kind: "label", label: toLabel(syntax.text), args: [], span };
    case "path":
      return checkPath(context, syntax, scope);
    case "call":
      return checkCall(context, syntax, scope);
    case "negate":
      return negated(value(syntax.operand));
    case "power":
      return { kind: "power", args: [value(syntax.base), value(syntax.exponent)], span };
    case "if":
      return { kind: "if", args: [checkTest(context, syntax.test, scope), value(syntax.yes), value(syntax.no)], span };
    case "sum":
    case "prod": {
      const { indices, guards, scope: inner } = checkBinders(context, syntax.binders, scope);
      return { kind: syntax.kind, indices, args: [checkValue(context, syntax.body, inner), ...guards], span };
    }
    case "chain": {
      if (isLogic(syntax.operators[0])) break;
      const args = syntax.operands.map(value).map((operand, at): Expr => {
        const operator = syntax.operators[at - 1];
        if (operator === "/") return { kind: "power", args: [operand, MINUS_ONE], span: syntax.operands[at].span };
        return operator === "-" ? negated(operand) : operand;
      });
      return { kind: "+-".includes(syntax.operators[0]) ? "add" : "multiply", args, span };
    }
    case "tuple":
      return context.fail(formFault.tupleAsNumber(span));
  }
  return context.fail(formFault.testAsNumber(span));
}

function isLogic(operator: string): operator is "and" | "or" {
  return operator === "and" || operator === "or";
}

export function checkBinders(context: CheckContext, { list, where }: Binders, outer: Scope): Bound {
  const bound = bind(context, list, outer);
  return { ...bound, guards: [...bound.guards, ...checkWhere(context, where, bound.scope)] };
}

export function checkWhere(context: CheckContext, where: Expression | undefined, scope: Scope): Expr[] {
  return where === undefined ? [] : conjuncts(checkTest(context, where, scope));
}

/** A condition on data. */
function checkTest(context: CheckContext, syntax: Expression, scope: Scope): Expr {
  const { span } = syntax;
  const test = (inner: Expression): Expr => checkTest(context, inner, scope);
  if (syntax.kind === "not") return { kind: "not", args: [test(syntax.operand)], span };
  if (syntax.kind === "chain" && isLogic(syntax.operators[0])) {
    return { kind: syntax.operators[0], args: syntax.operands.map(test), span };
  }
  if (syntax.kind === "member") {
    const set = resolveSet(context, syntax.set);
    const items = syntax.item.kind === "tuple" ? syntax.item.items : [syntax.item];
    if (set.unknown) return INVALID;
    if (set.components.length === 0 && items.length === 1) {
      return member(set, [context.demand(checkOperand(context, items[0], scope), Level.Data, TEST)]);
    }
    return member(set, checkSubscripts(context, { name: syntax.set, subscripts: items, span }, setsOf(set), scope));
  }
  if (syntax.kind !== "compare") return context.fail(formFault.numberAsTest(span));

  let args = [syntax.left, syntax.right].map((side) => checkComparand(context, side, scope, syntax));
  if (args.includes(INVALID)) return INVALID;
  if (!args.every(({ kind }) => kind === "index" || kind === "label")) {
    const sides = [syntax.left, syntax.right];
    args = args.map((arg, at) =>
      arg.kind === "index" || arg.kind === "label" ? checkValue(context, sides[at], scope) : arg,
    );
  }
  for (const [side, other] of [args, args.toReversed()]) {
    if (side.kind === "index" && other.kind === "label" && !mayHold(side.index.set, other.label)) {
      context.fail(
        nameFault.unknownLabel(other.span ?? span, other.label, side.index.set, writtenLabels(side.index.set)),
      );
    }
  }
  const set = args.find((arg) => arg.kind === "index")?.index.set;
  return context.demand({ kind: "compare", operator: syntax.operator, set, args, span }, Level.Data, TEST);
}

/** A set such as {north, 3} holds both kinds of label, so `i == 3` compares labels. */
function checkComparand(
  context: CheckContext,
  side: Expression,
  scope: Scope,
  test: Expression & { kind: "compare" },
): Expr {
  const other = side === test.left ? test.right : test.left;
  const index =
    other.kind === "path" && other.steps.length === 1 ? scope.indices.get(other.steps[0].name.text) : undefined;
  const isLabel = side.kind === "number" && index !== undefined && firstTextLabel(index.set) !== undefined;
  return isLabel ? { kind: "label", label: side.value, args: [], span: side.span } : checkOperand(context, side, scope);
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
