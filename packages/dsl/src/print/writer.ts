import { splitCoefficient, termsOf } from "../model/algebra.ts";
import { asIf } from "../model/choice.ts";
import { type Expr, isNumber, not, number } from "../model/expression.ts";
import { type Index, isSet } from "../model/model.ts";
import { freeIndices, nodesOf } from "../model/traverse.ts";
import { type Doc, GAP, joined } from "./layout.ts";
import { type Binder, Grip, held, type Notation, type Printed } from "./notation.ts";
import { asFraction } from "./numbers.ts";

const OPPOSITE = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

/** Prints expressions in which certain indices are in scope. It rearranges nothing but signs and divisions. */
export class Writer {
  constructor(
    readonly notation: Notation,
    private readonly letters: ReadonlyMap<Index, string> = new Map(),
  ) {}

  /** Brings indices into scope, under letters that hide neither one another nor a name that `formulas` use. */
  within(indices: readonly Index[], formulas: readonly Expr[] = []): Writer {
    const letters = new Map(this.letters);
    const names = [...nodesOf(formulas)].flatMap((node) =>
      node.kind === "ref" && node.args.length === 0 ? [this.notation.index(node.target.name, 0)] : [],
    );
    for (const index of indices) {
      const taken = [...letters.values(), ...names];
      let copy = 0;
      while (taken.includes(this.notation.index(index.name, copy))) copy++;
      letters.set(index, this.notation.index(index.name, copy));
    }
    return new Writer(this.notation, letters);
  }

  /** The indices must be in scope. A guard that puts some of them in a set of tuples becomes their binder. */
  binders(indices: readonly Index[], guards: readonly Expr[]): [Binder[], Printed[]] {
    const binders: Binder[] = [];
    let others = guards;
    for (let at = 0; at < indices.length; at += binders[binders.length - 1].letters.length) {
      const tuple = others.find(
        (guard) =>
          guard.kind === "member" &&
          isSet(guard.table) &&
          guard.args.length > 0 &&
          guard.table.components.length > 0 &&
          guard.args.every((arg, place) => arg.kind === "index" && arg.index === indices[at + place]),
      );
      others = others.filter((guard) => guard !== tuple);
      const letters = indices.slice(at, at + (tuple?.args.length ?? 1)).map((index) => this.letter(index));
      binders.push({ letters, set: tuple?.kind === "member" && isSet(tuple.table) ? tuple.table : indices[at].set });
    }
    return [binders, others.map((guard) => this.write(guard))];
  }

  write(expr: Expr): Printed {
    const { notation } = this;
    const [first, second, third] = expr.args;
    const docs = (): Doc[] => expr.args.map((arg) => this.write(arg).doc);
    switch (expr.kind) {
      case "number":
      case "add":
      case "multiply":
      case "power":
        return this.sum(termsOf(expr));
      case "label":
        if (typeof expr.label === "number") return this.write(number(expr.label));
        return { doc: notation.label(expr.label), grip: Grip.Atom };
      case "index":
        return { doc: this.letter(expr.index), grip: Grip.Atom };
      case "input":
        return { doc: notation.index("input", expr.position), grip: Grip.Atom };
      case "ord":
        return { doc: notation.position(expr.set, docs()), grip: Grip.Atom };
      case "card":
        return { doc: notation.size(expr.set), grip: Grip.Atom };
      case "ref":
        return notation.reference(expr.target, docs());
      case "given":
        return this.write(first);
      case "call":
        if (expr.name === "product") return this.write({ kind: "multiply", args: expr.args });
        if (expr.name === "spare") return this.write(second);
        if (expr.name === "either") return this.write(asIf(expr));
        return notation.call(
          expr.name,
          expr.args.map((arg) => this.write(arg)),
        );
      case "if":
        return notation.choice(
          this.write(first),
          this.write(second),
          isNumber(third, 0) ? undefined : this.write(third),
        );
      case "sum":
      case "prod": {
        const inner = this.within(expr.indices, expr.args);
        return notation.series(
          (expr.kind === "prod" && expr.extreme) || expr.kind,
          ...inner.binders(expr.indices, expr.args.slice(1)),
          inner.write(first),
        );
      }
      case "compare": {
        const isBackwards = ["==", "!="].includes(expr.operator) && first.kind === "label";
        const sides = isBackwards ? [second, first] : expr.args;
        const [left, right] = sides.map((arg) => held(notation, this.write(arg), Grip.Sum));
        return { doc: [left, ` ${notation.words[expr.operator]} `, right], grip: Grip.Comparison };
      }
      case "member":
        return notation.membership(expr.table, docs(), true);
      case "not":
        return this.denial(first);
      case "and":
      case "or": {
        const parts = expr.args.map((arg) => held(notation, this.write(arg), Grip.Not));
        return {
          doc: joined(parts, GAP, `${notation.words[expr.kind]} `),
          grip: expr.kind === "or" ? Grip.Or : Grip.And,
        };
      }
    }
  }

  private letter(index: Index): string {
    return this.letters.get(index) ?? this.notation.index(index.name, 0);
  }

  private denial(test: Expr): Printed {
    if (test.kind === "compare") return this.write({ ...test, operator: OPPOSITE[test.operator] });
    if (test.kind === "and" || test.kind === "or") {
      return this.write({ kind: test.kind === "and" ? "or" : "and", args: test.args.map(not) });
    }
    if (test.kind !== "member") return this.write(test.args[0]);
    const subscripts = test.args.map((arg) => this.write(arg).doc);
    return this.notation.membership(test.table, subscripts, false);
  }

  private sum(terms: readonly Expr[]): Printed {
    const signed = terms.map((term) => {
      const { coefficient, rest } = splitCoefficient(term);
      return { isNegative: coefficient < 0, size: this.quotient(Math.abs(coefficient), rest) };
    });
    if (signed.length === 1 && !signed[0].isNegative) return signed[0].size;
    const doc = signed.flatMap(({ isNegative, size }, at): Doc[] => {
      const body = held(this.notation, size, Grip.Open);
      return at === 0 ? [isNegative ? "-" : "", body] : [GAP, isNegative ? "- " : "+ ", body];
    });
    return { doc, grip: Grip.Sum };
  }

  private quotient(coefficient: number, factors: readonly Expr[]): Printed {
    const { notation } = this;
    const [above, below] = asFraction(coefficient).map((part) => (part === 1 ? [] : [notation.number(part)]));
    for (const factor of factors) {
      const [base, exponent] = factor.args;
      if (factor.kind !== "power") above.push(this.write(factor));
      else if (exponent.kind === "number" && exponent.value < 0) below.push(this.power(base, number(-exponent.value)));
      else above.push(this.power(base, exponent));
    }
    const times = (some: readonly Printed[]): Printed =>
      some.length > 1 ? notation.times(some) : (some[0] ?? notation.number(1));
    return below.length === 0 ? times(above) : notation.over(times(above), times(below));
  }

  private power(base: Expr, exponent: Expr): Printed {
    if (isNumber(exponent, 1)) return this.write(base);
    if (isNumber(exponent, 0.5)) return this.notation.call("sqrt", [this.write(base)]);
    return this.notation.power(this.write(base), this.write(exponent));
  }
}

/** For an expression by itself, whose free indices are all that is in scope. */
export function writerFor(notation: Notation, expr: Expr): Writer {
  return new Writer(notation).within(freeIndices(expr), [expr]);
}
