import { add, multiply, negate, productOf, splitCoefficient, subtract, termsOf, totalOf } from "../model/algebra.ts";
import type { Pieces } from "../model/choice.ts";
import { type Expr, number } from "../model/expression.ts";
import { keyOf, patternOf } from "../model/key.ts";
import { isData } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";

interface Monomial {
  readonly coefficient: number;
  readonly rest: readonly Expr[];
}

/**
 * A multiple of the gap that is spelt the same for min(q, 30), max(q − 30, 0) and max(10q, 50q − 1200), and is in the
 * units of its first variable. `isReversed` if the multiple is negative.
 */
export function standardGap(written: Expr): { gap: Expr; isReversed: boolean } {
  const alike = new Map<string, Monomial>();
  for (const { coefficient, rest } of monomialsOf(written, 1)) {
    const key = rest.map(keyOf).sort().join("*");
    alike.set(key, { rest, coefficient: coefficient + (alike.get(key)?.coefficient ?? 0) });
  }
  const terms = [...alike.values()].filter(({ coefficient }) => coefficient !== 0).sort(inOrder);
  const unit = terms.length > 0 && Number.isFinite(terms[0].coefficient) ? terms[0].coefficient : 1;
  const scaled = terms.map(({ coefficient, rest }) =>
    productOf(coefficient === unit ? rest : [number(coefficient / unit), ...rest]),
  );
  return { gap: totalOf(scaled), isReversed: unit < 0 };
}

/** Whether the two pieces are the same formula once the gap's first term is put on the edge. False proves nothing. */
export function meetsPlainly({ gap, above, below }: Pieces): boolean {
  const [first, ...rest] = termsOf(standardGap(gap).gap);
  const [key, edge] = [keyOf(first), negate(totalOf(rest))];
  const onEdge = (expr: Expr): Expr => {
    if (keyOf(expr) === key) return edge;
    const part = { ...expr, args: expr.args.map(onEdge) };
    const constant = constantOf(part);
    if (constant !== undefined) return number(constant);
    return part.kind === "add" ? add(part.args) : part.kind === "multiply" ? multiply(part.args) : part;
  };
  return constantOf(standardGap(subtract(onEdge(above), onEdge(below))).gap) === 0;
}

function monomialsOf(expr: Expr, scale: number): Monomial[] {
  const { coefficient, rest } = splitCoefficient(expr);
  if (rest.length !== 1 || rest[0].kind !== "add") return [{ coefficient: scale * coefficient, rest }];
  return rest[0].args.flatMap((term) => monomialsOf(term, scale * coefficient));
}

/** Variables before data, and otherwise in an order that does not depend on how the terms were written. */
function inOrder(first: Monomial, second: Monomial): number {
  const [a, b] = [first, second].map(({ rest }) => productOf(rest));
  const [left, right] = [a, b].map(patternOf);
  return (
    Number(isData(a)) - Number(isData(b)) || left.length - right.length || (left < right ? -1 : Number(left > right))
  );
}
