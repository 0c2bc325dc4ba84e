import type { Span } from "../diagnostics/source.ts";
import { subtract } from "./algebra.ts";
import { call, type Expr } from "./expression.ts";
import { FUNCTIONS } from "./functions.ts";
import { isData } from "./traverse.ts";

/** `if low < high then yes else no`, or the same with <=, where the test holds variables. */
export interface Choice {
  readonly low: Expr;
  readonly high: Expr;
  readonly isStrict: boolean;
  readonly yes: Expr;
  readonly no: Expr;
}

/** An `if` node picks its rows once, from the data. A choice is arithmetic, and so is made anew at each point. */
export function chosen({ low, high, isStrict, yes, no }: Choice, span?: Span): Expr {
  const holds = call(isStrict ? "less" : "atMost", low, high);
  const fails = call(isStrict ? "atMost" : "less", high, low);
  return { ...call("either", call("product", holds, yes), call("product", fails, no)), span };
}

export function choiceIn(expr: Expr): Choice | undefined {
  if (expr.kind !== "call" || expr.name !== "either") return undefined;
  const [[test, yes], [, no]] = expr.args.map(({ args }) => args);
  return { low: test.args[0], high: test.args[1], isStrict: test.kind === "call" && test.name === "less", yes, no };
}

/** A choice as the modeller would write it, for printing. Any other formula is left as it is. */
export function asIf(expr: Expr): Expr {
  const choice = choiceIn(expr);
  if (choice === undefined) return expr;
  const { low, high, isStrict, yes, no } = choice;
  const test: Expr = isData(low)
    ? { kind: "compare", operator: isStrict ? ">" : ">=", args: [high, low] }
    : { kind: "compare", operator: isStrict ? "<" : "<=", args: [low, high] };
  return { kind: "if", args: [test, yes, no] };
}

/** A formula that is `above` where the gap is positive, and `below` where it is negative. */
export interface Pieces {
  readonly gap: Expr;
  readonly above: Expr;
  readonly below: Expr;
}

/** Whether it is an abs, min, max or if, and holds variables. */
export function hasPieces(expr: Expr): boolean {
  return expr.kind === "call" && (expr.name === "either" || FUNCTIONS[expr.name].pieces !== undefined) && !isData(expr);
}

export function piecesOf(expr: Expr): Pieces | undefined {
  if (expr.kind !== "call" || !hasPieces(expr)) return undefined;
  const choice = choiceIn(expr);
  if (choice !== undefined) return { gap: subtract(choice.high, choice.low), above: choice.yes, below: choice.no };
  const [{ kink, pieces }, [a, b]] = [FUNCTIONS[expr.name], expr.args];
  return kink && pieces && { gap: kink(a, b), above: pieces(a, b)[0], below: pieces(a, b)[1] };
}

/** Whether it is max(x, 0)² or the like, whose slope does not jump. */
export function isRounded(expr: Expr): boolean {
  const [base, exponent] = expr.args;
  if (expr.kind !== "power" || exponent.kind !== "number" || exponent.value <= 1 || base.kind !== "call") return false;
  const isZeroAtKink = base.name === "abs" || base.args.some((arg) => arg.kind === "number" && arg.value === 0);
  return isZeroAtKink && hasPieces(base);
}
