import type { Span } from "../diagnostics/source.ts";
import { conjuncts, type Expr, MINUS_ONE, member, NO_ARGS } from "../model/expression.ts";
import { toLabel } from "../model/label.ts";
import { Level, setsOf } from "../model/model.ts";
import type { Binders, Expression } from "../syntax/tree.ts";
import { type Bound, bind, resolveSet } from "./binders.ts";
import { checkCall } from "./calls.ts";
import { type CheckContext, INVALID, type Scope } from "./context.ts";
import { bindersIn, isOverBinders } from "./extremes.ts";
import { formFault, TEST } from "./form-faults.ts";
import { firstTextLabel, mayHold, writtenLabels } from "./labels.ts";
import { nameFault } from "./name-faults.ts";
import { checkOperand, checkSubscripts, checkValue } from "./operands.ts";
import { checkPath } from "./references.ts";

export function buildExpression(context: CheckContext, syntax: Expression, scope: Scope): Expr {
  const { span } = syntax;
  switch (syntax.kind) {
    case "number":
      return { kind: "number", value: syntax.value, args: NO_ARGS, span };
    case "string":
      return { kind: "label", label: toLabel(syntax.text), args: [], span };
    case "path":
      return checkPath(context, syntax, scope);
    case "call":
      return isOverBinders(context, syntax, scope)
        ? checkExtreme(context, syntax, scope)
        : checkCall(context, syntax, scope);
    case "negate":
      return negated(checkValue(context, syntax.operand, scope), span);
    case "power":
      return {
        kind: "power",
        args: [checkValue(context, syntax.base, scope), checkValue(context, syntax.exponent, scope)],
        span,
      };
    case "if":
      return {
        kind: "if",
        args: [
          checkTest(context, syntax.test, scope, "if"),
          checkValue(context, syntax.yes, scope),
          checkValue(context, syntax.no, scope),
        ],
        span,
      };
    case "sum":
    case "prod": {
      const { indices, guards, scope: inner } = checkBinders(context, syntax.binders, scope);
      return { kind: syntax.kind, indices, args: [checkValue(context, syntax.body, inner), ...guards], span };
    }
    case "chain":
      if (!isLogic(syntax.operators[0])) return buildChain(context, syntax, scope);
      break;
    case "tuple":
      return context.fail(formFault.tupleAsNumber(span));
  }
  return context.fail(formFault.testAsNumber(span));
}

function checkExtreme(context: CheckContext, syntax: Expression & { kind: "call" }, scope: Scope): Expr {
  const binders = bindersIn(context, syntax);
  if (binders === undefined) return INVALID;
  const { indices, guards, scope: inner } = checkBinders(context, binders, scope);
  const body = checkValue(context, syntax.args[syntax.args.length - 1], inner);
  const extreme = syntax.name.text === "min" ? "min" : "max";
  return { kind: "prod", extreme, indices, args: [body, ...guards], span: syntax.span };
}

function buildChain(
  context: CheckContext,
  { operands, operators, span }: Expression & { kind: "chain" },
  scope: Scope,
): Expr {
  const args = new Array<Expr>(operands.length);
  for (let at = 0; at < operands.length; at++) {
    const operand = checkValue(context, operands[at], scope);
    const operator = at === 0 ? "" : operators[at - 1];
    if (operator === "/") args[at] = { kind: "power", args: [operand, MINUS_ONE], span: operands[at].span };
    else args[at] = operator === "-" ? negated(operand, span) : operand;
  }
  return { kind: operators[0] === "+" || operators[0] === "-" ? "add" : "multiply", args, span };
}

function negated(operand: Expr, span: Span): Expr {
  return { kind: "multiply", args: [MINUS_ONE, operand], span };
}

function isLogic(operator: string): operator is "and" | "or" {
  return operator === "and" || operator === "or";
}

export function checkBinders(context: CheckContext, { list, where }: Binders, outer: Scope): Bound {
  const bound = bind(context, list, outer);
  return { ...bound, guards: [...bound.guards, ...checkWhere(context, where, bound.scope)] };
}

export function checkWhere(context: CheckContext, where: Expression | undefined, scope: Scope): Expr[] {
  return where === undefined ? [] : conjuncts(checkTest(context, where, scope, "where"));
}

/** Only an `if` may compare variables. */
function checkTest(context: CheckContext, syntax: Expression, scope: Scope, of: "if" | "where"): Expr {
  const { span } = syntax;
  const test = (inner: Expression): Expr => checkTest(context, inner, scope, of);
  if (syntax.kind === "not") return { kind: "not", args: [test(syntax.operand)], span };
  if (syntax.kind === "chain" && isLogic(syntax.operators[0])) {
    return { kind: syntax.operators[0], args: syntax.operands.map(test), span };
  }
  if (syntax.kind === "member") {
    const set = resolveSet(context, syntax.set);
    const items = syntax.item.kind === "tuple" ? syntax.item.items : [syntax.item];
    if (set.unknown) return INVALID;
    if (set.components.length === 0 && items.length === 1) {
      return member(set, [context.demand(checkOperand(context, items[0], scope), Level.Data, "A test of membership")]);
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
  const comparison: Expr = { kind: "compare", operator: syntax.operator, set, args, span };
  context.hasChoice ||= of === "if";
  return of === "if" ? comparison : context.demand(comparison, Level.Data, TEST);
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
