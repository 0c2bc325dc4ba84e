import type { Instance } from "../expand/instance.ts";
import { supportOf } from "../expand/support.ts";
import { add, factorsOf, multiply, negate, productOf, subtract, totalOf } from "../model/algebra.ts";
import { all, call, type Expr, type ExprOf, isNumber, number, ONE, ref, sumOver, ZERO } from "../model/expression.ts";
import { NO_EXPONENT } from "../model/functions.ts";
import { presence } from "../model/guards.ts";
import type { Definition } from "../model/model.ts";
import { NORMAL_PEAK } from "../model/normal.ts";
import { memoize, renewed, substitute } from "../model/traverse.ts";

/** A formula as mantissa × exp(exponent), where the mantissa is of ordinary size however large the exponent is. */
export interface Scaled {
  readonly mantissa: Expr;
  readonly exponent: Expr;
  /** Exponentials above the line less those below it. NaN after a power that is no plain number. */
  readonly degree: number;
  /** Whether it divides by exponentials or takes a root of them, so that its parts may be out of range and it not. */
  readonly isQuotient: boolean;
}

export function isShare({ isQuotient, degree }: Scaled): boolean {
  return isQuotient && degree === 0;
}

export function unscaled({ mantissa, exponent }: Pick<Scaled, "mantissa" | "exponent">): Expr {
  return isNumber(exponent, 0)
    ? mantissa
    : productOf([...(isNumber(mantissa, 1) ? [] : [mantissa]), call("exp", exponent)]);
}

/** Takes the largest exponent out of each sum of exponentials, through any lets, as log-sum-exp does. */
export class Exponentials {
  /** Undefined if the formula is not made of exponentials. */
  readonly of: (expr: Expr) => Scaled | undefined = memoize((expr) => this.find(expr));

  /** `plain` rewrites the parts that are left as they are. */
  constructor(
    private readonly instance: Instance,
    private readonly plain: (expr: Expr) => Expr,
  ) {}

  /** A share is of ordinary size, and so counts as a plain number in whatever holds it. */
  private readonly operand = (expr: Expr): Scaled | undefined => {
    const scaled = this.of(expr);
    return scaled && isShare(scaled) ? undefined : scaled;
  };

  private readonly ofLet = memoize((definition: Definition): Scaled | undefined => {
    const scaled = definition.recursion === undefined ? this.operand(definition.body) : undefined;
    const named = (body: Expr): Expr => (body.kind === "number" ? body : ref({ ...definition, body }));
    return scaled && { ...scaled, mantissa: named(scaled.mantissa), exponent: named(scaled.exponent) };
  });

  private find(expr: Expr): Scaled | undefined {
    const [first, second] = expr.args;
    switch (expr.kind) {
      case "call":
        return expr.name === "product"
          ? this.product(expr.args, (parts) => call("product", ...parts))
          : this.called(expr);
      case "multiply":
        return this.product(factorsOf(expr), productOf);
      case "power":
        return this.raised(first, second);
      case "add": {
        const tail = upperTail(expr);
        return tail === undefined ? this.total(expr.args) : this.of(tail);
      }
      case "sum":
        return this.series(expr);
      case "if":
        return this.choice(expr);
      case "given":
        return this.of(first);
      case "ref":
        return expr.target.kind === "definition" ? this.reference(expr.target, expr.args) : undefined;
      default:
        return undefined;
    }
  }

  private called({ name, args: [arg] }: ExprOf<"call">): Scaled | undefined {
    const single = (mantissa: Expr, exponent: Expr): Scaled => ({ mantissa, exponent, degree: 1, isQuotient: false });
    if (name === "exp") return single(ONE, this.plain(arg));
    if (name === "normcdf") return single(ONE, call("logcdf", this.plain(arg)));
    if (name === "normpdf")
      return single(number(NORMAL_PEAK), multiply([number(-0.5), this.plain(arg), this.plain(arg)]));
    return name === "sqrt" ? this.raised(arg, number(0.5)) : undefined;
  }

  private product(factors: readonly Expr[], join: (mantissas: Expr[]) => Expr): Scaled | undefined {
    const parts = factors.map(this.operand);
    const scaled = parts.filter((part) => part !== undefined);
    if (scaled.length === 0) return undefined;
    return {
      mantissa: join(factors.map((factor, at) => parts[at]?.mantissa ?? this.plain(factor))),
      exponent: add(scaled.map(({ exponent }) => exponent)),
      degree: scaled.reduce((sum, { degree }) => sum + degree, 0),
      isQuotient: scaled.some(({ isQuotient }) => isQuotient),
    };
  }

  private raised(base: Expr, power: Expr): Scaled | undefined {
    const scaled = this.operand(base);
    if (scaled === undefined) return undefined;
    const by = power.kind === "number" ? power.value : Number.NaN;
    return {
      mantissa: isNumber(scaled.mantissa, 1) ? ONE : { kind: "power", args: [scaled.mantissa, this.plain(power)] },
      exponent: productOf([this.plain(power), scaled.exponent]),
      degree: scaled.degree * by,
      isQuotient: scaled.isQuotient || !(by >= 1),
    };
  }

  /** Alongside exponentials, any other formula is one with an exponent of 0. */
  private alongside(exprs: readonly Expr[]): { parts: Pick<Scaled, "mantissa" | "exponent">[]; like?: Scaled } {
    const scaled = exprs.map(this.operand);
    const like = scaled.find((part) => part?.isQuotient) ?? scaled.find((part) => part !== undefined);
    const plain = (expr: Expr): Pick<Scaled, "mantissa" | "exponent"> => ({
      mantissa: this.plain(expr),
      exponent: isNumber(expr, 0) ? number(NO_EXPONENT) : ZERO,
    });
    return { like, parts: like === undefined ? [] : exprs.map((expr, at) => scaled[at] ?? plain(expr)) };
  }

  private total(terms: readonly Expr[]): Scaled | undefined {
    const { parts, like } = this.alongside(terms);
    if (like === undefined) return undefined;
    const exponent = call("shift", greatestOf(parts.map((part) => part.exponent)));
    const mantissa = totalOf(parts.map((part) => unscaled({ ...part, exponent: subtract(part.exponent, exponent) })));
    return { ...like, mantissa, exponent };
  }

  private series({ indices, args: [body, ...written] }: ExprOf<"sum">): Scaled | undefined {
    const term = this.operand(body);
    if (term === undefined) return undefined;
    const guards = [...written, ...supportOf(this.instance, body)];
    const other = renewed(indices);
    const args = [term.exponent, ...guards].map((arg) => substitute(arg, other.renaming));
    const exponent = call("shift", { kind: "prod", extreme: "max", indices: other.indices, args });
    const mantissa = sumOver(indices, guards, unscaled({ ...term, exponent: subtract(term.exponent, exponent) }));
    return { ...term, mantissa, exponent };
  }

  private choice({ args: [test, ...branches] }: Expr): Scaled | undefined {
    const { parts, like } = this.alongside(branches);
    const chosen = (which: "mantissa" | "exponent"): Expr => ({
      kind: "if",
      args: [test, ...parts.map((part) => part[which])],
    });
    return like && { ...like, mantissa: chosen("mantissa"), exponent: chosen("exponent") };
  }

  private reference(definition: Definition, subscripts: readonly Expr[]): Scaled | undefined {
    const scaled = this.ofLet(definition);
    if (scaled === undefined) return undefined;
    const tests = presence(definition, subscripts);
    const at = (part: Expr, absent: Expr): Expr => {
      const element = part.kind === "ref" ? { ...part, args: subscripts } : part;
      return tests.length === 0 ? element : { kind: "if", args: [all(tests), element, absent] };
    };
    return { ...scaled, mantissa: at(scaled.mantissa, ZERO), exponent: at(scaled.exponent, number(NO_EXPONENT)) };
  }
}

/** 1 − normcdf(z) is normcdf(−z), which keeps its digits. */
function upperTail({ args }: Expr): Expr | undefined {
  const [sign, chance, more] = args.length === 2 && isNumber(args[0], 1) ? factorsOf(args[1]) : [];
  const isTail = chance?.kind === "call" && chance.name === "normcdf" && isNumber(sign, -1) && more === undefined;
  return isTail ? call("normcdf", negate(chance.args[0])) : undefined;
}

function greatestOf(values: readonly Expr[]): Expr {
  const half = values.length >> 1;
  return half === 0 ? values[0] : call("max", greatestOf(values.slice(0, half)), greatestOf(values.slice(half)));
}
