import { add, factorsOf, multiply, power } from "../model/algebra.ts";
import { factorAgainst } from "../model/domains.ts";
import { call, type Expr, isNumber, MINUS_ONE, ONE, ZERO } from "../model/expression.ts";
import { FUNCTIONS } from "../model/functions.ts";
import { keyOf } from "../model/key.ts";

/** Whether the node is arithmetic on its arguments, element by element. All else is a leaf to `partial`. */
export function isArithmetic({ kind }: Expr): boolean {
  return kind === "multiply" || kind === "add" || kind === "power" || kind === "call";
}

/** The distinct leaves under the arithmetic, numbers aside. `isInner` may end the arithmetic sooner. */
export function leavesOf(expr: Expr, isInner = isArithmetic): Expr[] {
  const leaves = new Map<string, Expr>();
  const pending = new Set([expr]);
  const visit = (node: Expr): void => {
    if (!isInner(node)) {
      if (node.kind !== "number" && !leaves.has(keyOf(node))) leaves.set(keyOf(node), node);
      return;
    }
    for (const arg of node.args) if (!pending.has(arg) && pending.add(arg)) visit(arg);
  };
  visit(expr);
  return [...leaves.values()];
}

/** The derivative with respect to one leaf, with every other leaf held fixed. */
export function partial(expr: Expr, leaf: Expr, isInner = isArithmetic): Expr {
  const key = keyOf(leaf);
  const known = new Map<Expr, Expr>();
  const slope = (node: Expr): Expr => {
    if (!isInner(node)) return node.kind === leaf.kind && keyOf(node) === key ? ONE : ZERO;
    let result = known.get(node);
    if (result === undefined) {
      const slopes = node.args.map(slope);
      result = add(slopes.flatMap((inner, at) => (isNumber(inner, 0) ? [] : [chained(node, at, slopes)])));
      known.set(node, result);
    }
    return result;
  };
  return slope(expr);
}

function chained(node: Expr, at: number, slopes: readonly Expr[]): Expr {
  const inner = slopes[at];
  const isGated = node.kind === "call" && at === 1 && FUNCTIONS[node.name].gates && inner.kind !== "number";
  if (isGated) return call(node.name, node.args[0], inner);
  const term = multiply([outerPartial(node, at), inner]);
  const plain = factorAgainst(node, at);
  const isLeft =
    plain >= 0 &&
    !isNumber(slopes[plain], 0) &&
    factorsOf(term).some((factor) => keyOf(factor) === keyOf(node.args[plain]));
  if (!isLeft) return term;
  return call(
    "product",
    node.args[plain],
    multiply([...node.args.filter((_, other) => other !== at && other !== plain), inner]),
  );
}

/** The derivative of one operation with respect to its argument `at`. */
export function outerPartial(node: Expr, at: number): Expr {
  const [a, b] = node.args;
  if (node.kind === "call") return FUNCTIONS[node.name].partials(a, b)[at];
  if (node.kind === "multiply") return multiply(node.args.filter((_, other) => other !== at));
  if (node.kind !== "power") return ONE;
  if (at === 1) return call("product", node, call("log", a));
  const lowered = power(a, add([b, MINUS_ONE]));
  return b.kind === "number" ? multiply([b, lowered]) : call("product", b, lowered);
}
