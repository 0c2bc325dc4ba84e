import { productOf, splitCoefficient, totalOf } from "../model/algebra.ts";
import { type Expr, number } from "../model/expression.ts";
import { keyOf, patternOf } from "../model/key.ts";
import { isData } from "../model/traverse.ts";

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
