import { LIMITS } from "../limits.ts";
import { negate, splitCoefficient, termsOf, totalOf } from "../model/algebra.ts";
import { chosen } from "../model/choice.ts";
import { call, type Expr, isNumber, ZERO } from "../model/expression.ts";
import type { Model, Relation } from "../model/model.ts";
import { isData, memoize, sizeOf } from "../model/traverse.ts";
import { type CheckContext, INVALID } from "./context.ts";
import { formFault } from "./form-faults.ts";

/** Turns each `if` that tests variables into choices of one comparison each. The lets must have their levels. */
export function resolveChoices(context: CheckContext, { definitions, constraints, conditions }: Model): void {
  const resolved = withChoices(context, isData);
  const sides = ({ sense, left, right }: Relation): Relation => ({
    sense,
    left: resolved(left),
    right: resolved(right),
  });
  for (const definition of definitions) definition.body = resolved(definition.body);
  for (const constraint of constraints) constraint.relation = sides(constraint.relation);
  for (const condition of conditions) {
    condition.body = resolved(condition.body);
    condition.relation &&= sides(condition.relation);
  }
}

/** Rewrites formulas so that only the tests that are known in advance are left to an `if`. */
export function withChoices(context: CheckContext, isKnown: (expr: Expr) => boolean): (expr: Expr) => Expr {
  const resolved: (expr: Expr) => Expr = memoize((expr) => {
    if (isKnown(expr)) return expr;
    const args = expr.args.map(resolved);
    if (expr.kind === "if" && !isKnown(args[0])) {
      const choices = branched(args[0], args[1], args[2], { span: expr.span, isKnown });
      if (expr.span === undefined || sizeOf(choices) <= LIMITS.expansion) return choices;
      context.report(formFault.tooLarge(expr.span));
      return INVALID;
    }
    return args.every((arg, at) => arg === expr.args[at]) ? expr : { ...expr, args };
  });
  return resolved;
}

interface Written {
  readonly span: Expr["span"];
  isKnown(test: Expr): boolean;
}

function branched(test: Expr, yes: Expr, no: Expr, written: Written): Expr {
  const { span } = written;
  if (written.isKnown(test) || test.kind === "member") return { kind: "if", args: [test, yes, no], span };
  if (test.kind === "and") return test.args.reduceRight((then, part) => branched(part, then, no, written), yes);
  if (test.kind === "or")
    return test.args.reduceRight((otherwise, part) => branched(part, yes, otherwise, written), no);
  if (test.kind !== "compare") return branched(test.args[0], no, yes, written);
  const { operator } = test;
  const sides = operator.startsWith(">") ? test.args.toReversed() : test.args;
  // Data owe nothing to a solve, so only a true tie is one.
  const [low, high] = isData(test) ? [ZERO, call("sign", totalOf([sides[1], negate(sides[0])]))] : balanced(sides);
  if (operator !== "==" && operator !== "!=")
    return chosen({ low, high, isStrict: operator.length === 1, yes, no }, span);
  const [same, other] = operator === "==" ? [yes, no] : [no, yes];
  const unlessBelow = chosen({ low: high, high: low, isStrict: true, yes: other, no: same }, span);
  return chosen({ low, high, isStrict: true, yes: other, no: unlessBelow }, span);
}

/** a − b > 0 becomes a > b, since it takes the sizes of the sides to tell a tie from rounding. */
function balanced(sides: readonly Expr[]): readonly Expr[] {
  const zero = sides.findIndex((side) => isNumber(side, 0));
  const terms = zero < 0 ? [] : termsOf(sides[1 - zero]);
  const taken = terms.filter((term) => splitCoefficient(term).coefficient < 0);
  if (taken.length === 0 || taken.length === terms.length) return sides;
  return sides.map((_, at) => totalOf(at === zero ? taken.map(negate) : terms.filter((term) => !taken.includes(term))));
}
