import type { Expr } from "../model/expression.ts";
import { FUNCTIONS, type FunctionName } from "../model/functions.ts";
import { ANY, plus, type Range, spanning, times } from "../model/range.ts";

/** Of arithmetic on numbers and inputs, wherever it is defined. */
export function rangeOf(formula: Expr, inputs: readonly Range[]): Range {
  const args = formula.args.map((arg) => rangeOf(arg, inputs));
  switch (formula.kind) {
    case "number":
      return spanning(formula.value);
    case "input":
      return inputs[formula.position];
    case "add":
      return args.reduce(plus);
    case "multiply":
      return args.reduce(times);
    case "power":
      return raised(args[0], args[1]);
    case "call":
      return called(formula.name, args[0], args[1] ?? args[0]);
    default:
      return ANY;
  }
}

function raised(base: Range, exponent: Range): Range {
  // Adding 0 turns −0, whose reciprocal is −∞, into 0.
  const corners = base.flatMap((a) => exponent.map((b) => (a + 0) ** b));
  if (base[0] >= 0) return spanning(...corners);
  if (exponent[0] !== exponent[1] || !Number.isInteger(exponent[0])) return ANY;
  if (base[1] < 0 || exponent[0] === 0) return spanning(...corners);
  return exponent[0] > 0 ? spanning(0, ...corners) : ANY;
}

function called(name: FunctionName, a: Range, b: Range): Range {
  const { value, range } = FUNCTIONS[name];
  return range === "rising" ? spanning(value(a[0], b[0]), value(a[1], b[1])) : range(a, b);
}
