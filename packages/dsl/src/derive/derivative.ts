import { multiply, negate } from "../model/algebra.ts";
import { hasPieces, isRounded, piecesOf } from "../model/choice.ts";
import { mayBeUndefined } from "../model/domains.ts";
import { all, call, type Expr, equal, indexed, not, ONE, ref, ZERO } from "../model/expression.ts";
import { presence } from "../model/guards.ts";
import { type Definition, type Index, Level, type Variable } from "../model/model.ts";
import { binding, freeIndices, isData, levelOf, renewed, sizeOf, substitute } from "../model/traverse.ts";
import { standardGap } from "./gap.ts";
import type { Kinks } from "./kinks.ts";
import { isArithmetic, leavesOf, outerPartial, partial } from "./partial.ts";
import { isLongSum, readersIn } from "./readers.ts";
import { collected, exprOf, guarded, replaced, summed, type Term, times } from "./terms.ts";

// Past these sizes a let's derivative gets a name, since a chain of lets could double it at every link.
const MOST_NODES = 150;
const MOST_TERMS = 16;

/** Differentiates with respect to one element of a variable: the one at `this.indices`. */
export class Derivative {
  readonly indices: readonly Index[];
  private readonly ofLets = new Map<Definition, Term[]>();
  private readonly ofNodes = new Map<Expr, Term[]>();

  /** `named` collects the definitions that are made on the way. */
  constructor(
    private readonly variable: Variable,
    private readonly named: Definition[],
    private readonly kinks: Kinks,
  ) {
    this.indices = renewed(variable.indices).indices;
  }

  of(expr: Expr): Term[] {
    if (isData(expr)) return [];
    const terms = this.ofNodes.get(expr) ?? collected(this.derive(expr));
    this.ofNodes.set(expr, terms);
    return terms;
  }

  private derive(expr: Expr): Term[] {
    if (expr.kind === "add")
      return (isLongSum(expr) ? readersIn(expr)(this.variable) : expr.args).flatMap((arg) => this.of(arg));
    if (isSmooth(expr)) {
      return leavesOf(expr, isSmooth).flatMap((leaf) =>
        this.of(leaf).length === 0 ? [] : times(this.of(leaf), partial(expr, leaf, isSmooth)),
      );
    }
    if (isArithmetic(expr)) return this.acrossKink(expr);
    const [first, ...rest] = expr.args;
    switch (expr.kind) {
      case "ref": {
        const { target, args } = expr;
        if (target === this.variable)
          return [{ guards: args.map((arg, at) => equal(arg, indexed(this.indices[at]))), body: ONE }];
        if (target.kind !== "definition" || target.role === "price") return [];
        const terms = this.ofLet(target).map((term) => replaced(term, binding(target.indices, args)));
        return guarded(terms, presence(target, args));
      }
      case "if":
        return [...guarded(this.of(rest[0]), [first]), ...guarded(this.of(rest[1]), [not(first)])];
      case "sum":
        return summed(guarded(this.of(first), rest), expr.indices);
      case "prod": {
        if (expr.extreme !== undefined) {
          const terms = this.of(first);
          if (terms.length === 0) return [];
          return summed(guarded(times(terms, this.kinks.shareOf(expr)), rest), expr.indices);
        }
        const { indices, renaming } = renewed(expr.indices);
        const isOther = not(all(indices.map((index, at) => equal(indexed(index), indexed(expr.indices[at])))));
        const others: Expr = {
          kind: "prod",
          indices,
          args: [...expr.args.map((arg) => substitute(arg, renaming)), isOther],
        };
        return summed(guarded(times(this.of(first), others), rest), expr.indices);
      }
      default:
        return [];
    }
  }

  private acrossKink(expr: Expr): Term[] {
    const pieces = piecesOf(expr);
    // A rounded kink has one slope, so the plain chain rule serves for it and for its base.
    if (pieces === undefined || !this.kinks.has(expr))
      return expr.args.flatMap((arg, at) => times(this.of(arg), outerPartial(expr, at)));
    const slopes = [this.of(pieces.above), this.of(pieces.below)];
    const force = this.kinks.forceAt(expr, pieces);
    const held = force === undefined ? [] : times(this.of(standardGap(pieces.gap).gap), force);
    if (slopes.every(({ length }) => length === 0)) return held;
    const weights = this.kinks.weightsOf(expr, pieces);
    const inForce = [call("atMost", ZERO, pieces.gap), call("atMost", ZERO, negate(pieces.gap))];
    const blended = slopes.flatMap((terms, side) =>
      terms.map(({ guards, body }) => ({
        guards,
        body: multiply([weights[side], mayBeUndefined(body) ? call("spare", inForce[side], body) : body]),
      })),
    );
    return [...blended, ...held];
  }

  private ofLet(definition: Definition): Term[] {
    let terms = this.ofLets.get(definition);
    if (terms === undefined) {
      terms = this.of(definition.body);
      if (terms.length > MOST_TERMS) terms = [this.name(definition, { guards: [], body: exprOf(terms) })];
      else terms = terms.map((term) => (sizeOf(term.body) > MOST_NODES ? this.name(definition, term) : term));
      this.ofLets.set(definition, terms);
    }
    return terms;
  }

  private name(definition: Definition, { guards, body }: Term): Term {
    const facts = [...definition.guards, ...presence(this.variable, this.indices.map(indexed)), ...guards];
    const free = [...new Set([body, ...guards].flatMap(freeIndices))];
    const usable = facts.filter((fact) => freeIndices(fact).every((index) => free.includes(index)));
    const { indices, renaming } = renewed(free);
    const slope: Definition = {
      kind: "definition",
      role: "derived",
      name: `slope${this.named.length + 1}`,
      description: `part of the derivative of ${definition.name} with respect to ${this.variable.name}`,
      span: definition.span,
      indices,
      binders: indices.map(({ set }) => set),
      guards: usable.map((guard) => substitute(guard, renaming)),
      body: substitute(body, renaming),
      // Never data, so that it is computed only at the elements that are asked for.
      level: Math.max(levelOf(body), Level.Variables),
    };
    this.named.push(slope);
    return { guards, body: ref(slope, free.map(indexed)) };
  }
}

/** A long sum is a leaf to the chain rule, so that only the terms that read the variable are visited. */
function isSmooth(expr: Expr): boolean {
  return isArithmetic(expr) && !isLongSum(expr) && !hasPieces(expr) && !isRounded(expr);
}
