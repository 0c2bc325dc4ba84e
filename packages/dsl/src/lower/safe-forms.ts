import type { Instance } from "../expand/instance.ts";
import { factorsOf, productOf, totalOf } from "../model/algebra.ts";
import { mayBeUndefined } from "../model/domains.ts";
import { call, type Expr, isNumber } from "../model/expression.ts";
import type { Definition, Parameter } from "../model/model.ts";
import { isPlainPolynomial } from "../model/polynomial.ts";
import { isData, memoize } from "../model/traverse.ts";
import { Exponentials, isShare, unscaled } from "./exponentials.ts";

type Data = Parameter | Definition;

/**
 * Rewrites a formula, just before it is lowered, where its value is ordinary but floating point would lose it on the
 * way: a logit share or a log-sum whose exponentials are out of range, the tail of normcdf, and a term with a weight of
 * 0 and a pole. Any other formula comes back as it is.
 */
export class SafeForms {
  /** The weights that had no 0 when a term that they multiply was left unguarded. */
  private readonly trusted = new Set<Data>();
  private readonly exponentials: Exponentials;

  constructor(
    instance: Instance,
    private readonly holdsZero: (data: Data) => boolean,
  ) {
    this.exponentials = new Exponentials(instance, (expr) => this.of(expr));
  }

  of(expr: Expr): Expr {
    const isStored = expr.kind === "ref" && (expr.target.kind === "variable" || isData(expr));
    return isStored || isPlainPolynomial(expr) ? expr : this.rewritten(expr);
  }

  /** Whether the data have changed so that some formula would now be rewritten otherwise. */
  get isOutdated(): boolean {
    return [...this.trusted].some(this.holdsZero);
  }

  private readonly ofLet = memoize((definition: Definition): Definition => {
    const body = this.of(definition.body);
    return body === definition.body ? definition : { ...definition, body };
  });

  private readonly rewritten = memoize((expr: Expr): Expr => {
    if (expr.kind === "ref") {
      const target = expr.target.kind === "definition" ? this.ofLet(expr.target) : expr.target;
      return target === expr.target ? expr : { ...expr, target };
    }
    const rescaled = inRange(expr, this.exponentials);
    if (rescaled !== undefined) return { ...rescaled, span: expr.span };
    // The tests of an `if` and of a sum pick rows, and are worked out as they stand.
    const isValue = (at: number): boolean => (expr.kind === "if" ? at > 0 : at === 0 || !("indices" in expr));
    const args = expr.args.map((arg, at) => (isValue(at) ? this.of(arg) : arg));
    const whole = args.every((arg, at) => arg === expr.args[at]) ? expr : { ...expr, args };
    return whole.kind === "multiply" ? this.guarded(whole) : whole;
  });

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
  const isLogarithm = name === "log" || name === "admitted";
  if (!isLogarithm && !["multiply", "power", "product", "sqrt"].includes(name)) return undefined;
  const scaled = exponentials.of(isLogarithm ? expr.args[0] : expr);
  // Exponentials of data alone, such as discount factors, are no reason to rewrite a formula of variables.
  if (scaled === undefined || (isData(scaled.exponent) && !isData(expr) && !isShare(scaled))) return undefined;
  if (isLogarithm) return totalOf([call(name, scaled.mantissa), ...(name === "log" ? [scaled.exponent] : [])]);
  return scaled.isQuotient ? unscaled(scaled) : undefined;
}
