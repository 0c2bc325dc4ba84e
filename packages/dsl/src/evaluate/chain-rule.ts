import { outerPartial } from "../derive/partial.ts";
import { productOf, totalOf } from "../model/algebra.ts";
import { type Expr, input, isNumber, ONE } from "../model/expression.ts";

/**
 * A formula's partials by its inputs, from one backward sweep that simplifies nothing. It takes time in proportion to
 * the formula, but gives NaN where 0 meets an infinite slope, as in q·√q at 0.
 */
export function chainRule(formula: Expr, inputs: number): Expr[] {
  const order = new Set<Expr>();
  const visit = (node: Expr): void => {
    if (order.has(node)) return;
    for (const arg of node.args) visit(arg);
    order.add(node);
  };
  visit(formula);

  const weights = new Map<Expr, Expr[]>([[formula, [ONE]]]);
  const partials = Array.from({ length: inputs }, (): Expr[] => []);
  for (const node of [...order].reverse()) {
    const weight = totalOf(weights.get(node) ?? []);
    if (node.kind === "input") partials[node.position].push(weight);
    for (const [at, arg] of node.args.entries()) {
      if (arg.kind === "number") continue;
      const share = productOf([weight, ...localSlope(node, at)].filter((factor) => !isNumber(factor, 1)));
      if (weights.get(arg)?.push(share) === undefined) weights.set(arg, [share]);
    }
  }
  return partials.map(totalOf);
}

/** The factors of an operation's slope by one argument. */
function localSlope(node: Expr, at: number): readonly Expr[] {
  if (node.kind === "add") return [];
  if (node.kind === "multiply") return node.args.toSpliced(at, 1);
  const bare = { ...node, args: node.args.map((arg, place) => (arg.kind === "number" ? arg : input(place))) };
  const filled = (part: Expr): Expr =>
    part.kind === "input" ? node.args[part.position] : { ...part, args: part.args.map(filled) };
  return [filled(outerPartial(bare, at))];
}
