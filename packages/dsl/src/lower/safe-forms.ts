import type { Instance } from "../expand/instance.ts";
import { factorsOf, productOf, totalOf } from "../model/algebra.ts";
import { mayBeUndefined } from "../model/domains.ts";
import { call, type Expr, isNumber } from "../model/expression.ts";
import type { Definition, Parameter } from "../model/model.ts";
import { isPlainPolynomial } from "../model/polynomial.ts";
import { isData, memoize } from "../model/traverse.ts";
import { Exponentials, unscaled } from "./exponentials.ts";

type Data = Parameter | Definition;

/**
 * Rewrites a formula, just before it is lowered, where its value is ordinary but floating point would lose it on the
 * way: a logit share or a log-sum whose exponentials are out of range, the tail of normcdf, and a term with a weight of
 * 0 and a pole. Any other formula comes back as it is.
 */
export class SafeForms {
  /** The weights that had no 0 when a term that they multiply was left unguarded. */
  private readonly trusted = new Set<Data>();
  private readonly rewriters: readonly ((expr: Expr) => Expr)[];

  constructor(
    private readonly instance: Instance,
    private readonly holdsZero: (data: Data) => boolean,
  ) {
    this.rewriters = [false, true].map((ofData) => this.rewriter(ofData));
  }

  of(expr: Expr): Expr {
    if (isPlainPolynomial(expr)) return expr;
    return this.rewriters[Number(isData(expr))](expr);
  }

  /** Whether the data have changed so that some formula would now be rewritten otherwise. */
  get isOutdated(): boolean {
    return [...this.trusted].some(this.holdsZero);
  }

  private rewriter(ofData: boolean): (expr: Expr) => Expr {
    const isSafe = (expr: Expr): boolean =>
      ofData ? expr.args.length === 0 || expr.kind === "ref" : !mayBeUndefined(expr);
    const rewritten = (expr: Expr): Expr => (isSafe(expr) ? expr : known(expr));
    const exponentials = new Exponentials(this.instance, rewritten, ofData);
    const ofLet = memoize((definition: Definition): Definition => {
      const body = rewritten(definition.body);
      return body === definition.body ? definition : { ...definition, body };
    });
    const known: (expr: Expr) => Expr = memoize((expr: Expr): Expr => {
      if (expr.kind === "ref") {
        const target = expr.target.kind === "definition" ? ofLet(expr.target) : expr.target;
        return target === expr.target ? expr : { ...expr, target };
      }
      const rescaled = inRange(expr, exponentials);
      if (rescaled !== undefined) return { ...rescaled, span: expr.span };
      const args = expr.args.map(rewritten);
      const whole = args.every((arg, at) => arg === expr.args[at]) ? expr : { ...expr, args };
      return whole.kind === "multiply" && !ofData ? this.guarded(whole) : whole;
    });
    return rewritten;
  }

  /** An input that a nest does not use may have no price, and a nest that uses nothing has no finite cost. */
  private guarded(product: Expr): Expr {
    if (!mayBeUndefined(product)) return product;
    const factors = factorsOf(product);
    const weights = factors.filter((factor) => this.mayBeZero(factor));
    if (weights.length === 0) return product;
    const risky = productOf(factors.filter(mayBeUndefined));
    return productOf([
      ...factors.filter((factor) => !mayBeUndefined(factor)),
      call("spare", productOf(weights), risky),
    ]);
  }

  private mayBeZero(factor: Expr): boolean {
    const [base] = factor.args;
    if (factor.kind === "power") return !isNumber(factor.args[1], -1) && isData(factor) && this.mayBeZero(base);
    if (factor.kind !== "ref" || factor.target.kind === "variable" || !isData(factor)) return false;
    if (this.trusted.has(factor.target)) return false;
    const isZero = this.holdsZero(factor.target);
    if (!isZero) this.trusted.add(factor.target);
    return isZero;
  }
}

function inRange(expr: Expr, exponentials: Exponentials): Expr | undefined {
  const name = expr.kind === "call" ? expr.name : expr.kind;
  if (name === "log" || name === "admitted") {
    const scaled = exponentials.of(expr.args[0]);
    return scaled && totalOf([call(name, scaled.mantissa), ...(name === "log" ? [scaled.exponent] : [])]);
  }
  const scaled = ["multiply", "power", "product", "sqrt"].includes(name) ? exponentials.of(expr) : undefined;
  return scaled?.isQuotient ? unscaled(scaled) : undefined;
}
