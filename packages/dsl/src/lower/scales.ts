import { factorsOf, productOf, totalOf } from "../model/algebra.ts";
import { type Expr, number, ONE } from "../model/expression.ts";
import { isData } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";

/** A number times some data. */
export interface Scale {
  readonly weight: number;
  readonly data: readonly Expr[];
}

export const NO_DATA: readonly Expr[] = [];
export const UNSCALED: Scale = { weight: 1, data: NO_DATA };

/** A multiple of one slot, and any earlier multiple of it in the same formula. */
export interface Linear extends Scale {
  readonly read: Expr;
  readonly slot: number;
  readonly earlier: Linear | undefined;
}

export function scaled(term: Expr, { weight, data }: Scale): Expr {
  return productOf(weight === 1 ? [...data, term] : [number(weight), ...data, term]);
}

export function totalScale(last: Linear): Scale {
  const scales: Scale[] = [];
  for (let term: Linear | undefined = last; term !== undefined; term = term.earlier) scales.push(term);
  scales.reverse();
  if (scales.some(({ data }) => data.length > 0))
    return { weight: 1, data: [totalOf(scales.map((scale) => scaled(ONE, scale)))] };
  return { weight: scales.reduce((total, { weight }) => total + weight, 0), data: NO_DATA };
}

export function factored(term: Expr, { weight, data }: Scale): { scale: Scale; live: Expr[] } {
  const live: Expr[] = [];
  for (const factor of factorsOf(term)) {
    const constant = constantOf(factor);
    if (constant !== undefined) weight *= constant;
    else if (isData(factor)) data = [...data, factor];
    else live.push(factor);
  }
  return { scale: { weight, data }, live };
}
