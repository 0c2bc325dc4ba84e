import type { Expr } from "../model/expression.ts";
import { FUNCTIONS, type FunctionName } from "../model/functions.ts";

/** From the first to the second, which may be infinite. Rounding is ignored. */
export type Range = readonly [number, number];

export const ANY: Range = [-Infinity, Infinity];
export const NONE: Range = [0, 0];

const RISING: readonly FunctionName[] = ["exp", "tanh", "erf", "normcdf", "min", "max", "floor", "sign", "step"];

export function spanning(...values: number[]): Range {
  return values.some(Number.isNaN) ? ANY : [Math.min(...values), Math.max(...values)];
}

export function rangeIn(values: Float64Array): Range {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > most) most = values[at];
  }
  return least <= most ? [least, most] : NONE;
}

export function plus(a: Range, b: Range): Range {
  return spanning(a[0] + b[0], a[1] + b[1]);
}

export function times(a: Range, b: Range): Range {
  return spanning(...a.flatMap((left) => b.map((right) => (left === 0 || right === 0 ? 0 : left * right))));
}

/** All that has the same signs: any multiple, or any sum. */
export function signsOf([least, most]: Range): Range {
  return [least < 0 ? -Infinity : 0, most > 0 ? Infinity : 0];
}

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
  const { value } = FUNCTIONS[name];
  if (RISING.includes(name)) return spanning(value(a[0], b[0]), value(a[1], b[1]));
  if (name === "log" || name === "sqrt") return spanning(...a.map((end) => value(Math.max(0, end), 0)));
  if (name === "admitted") return [1, 1];
  if (name === "product") return times(a, b);
  if (name === "sin" || name === "cos") return [-1, 1];
  return name === "abs" || name === "normpdf" ? [0, Infinity] : ANY;
}
