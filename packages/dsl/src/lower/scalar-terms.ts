import { isArithmetic } from "../derive/partial.ts";
import type { Block } from "../evaluate/stage.ts";
import { productOf, termsOf, totalOf } from "../model/algebra.ts";
import { type Expr, number, ONE } from "../model/expression.ts";
import { isLight, unfolded } from "../model/lets.ts";
import { isData } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";
import type { Lowerer } from "./lowerer.ts";
import { factored, type Linear, NO_DATA, type Scale, scaled, totalScale, UNSCALED } from "./scales.ts";
import { exponent, type Formulas, isPlainExponent, leaf, operation, type Part, type Rows, Shapes } from "./shapes.ts";

/** A longer sum inside a term is lifted. That keeps shapes few, and the Jacobian of (Σx)² sparse. */
const LONGEST_SUM = 8;
/** A longer sum that a formula only adds is lifted too, but only where other formulas share it. */
const LONGEST_REPEATED = 32;
/** A larger term may share its parts many times over, which only a block of its own takes advantage of. */
const MOST_NODES = 200;
const PRODUCT: Expr = { kind: "multiply", args: [] };

interface Sorted {
  readonly data: Expr[];
  readonly linear: Map<number, Linear>;
  readonly curved: Part<number>[];
  readonly left: Expr[];
}

/** The formulas of one stage that have no index in scope. Generated models have them by the hundred thousand. */
export class ScalarTerms {
  private readonly met = new Set<Expr>();
  private readonly shapes: Shapes<number>;
  /** The rows of the shape that is a number times a slot: the constant matrix. */
  private matrix: Rows<number> | undefined;

  constructor(
    private readonly lowering: Lowerer,
    formulas: Formulas,
  ) {
    this.shapes = new Shapes(formulas);
  }

  get blocks(): Block[] {
    return this.shapes.all.map((rows) => rows.toBlock((slots) => new Int32Array(slots)));
  }

  /** Adds a formula to a slot, and returns the terms that it leaves: those that need a join or a test. */
  add(formula: Expr, target: number): Expr {
    const terms: Sorted = { data: [], linear: new Map(), curved: [], left: [] };
    this.sort(formula, 1, NO_DATA, terms);
    const { shapes } = this;
    if (terms.data.length > 0) shapes.add(this.dataPart(totalOf(terms.data)), target);
    for (const term of terms.linear.values()) this.addLinear(term, target);
    for (const term of terms.curved) shapes.add(term, target);
    return totalOf(terms.left);
  }

  /** Sorts the terms of `weight` times `data` times `term`. */
  private sort(term: Expr, weight: number, data: readonly Expr[], into: Sorted): void {
    const { kind, args } = term;
    if (kind === "multiply" && args.length === 2 && args[0].kind === "number" && !isData(args[1]))
      this.sort(args[1], weight * args[0].value, data, into);
    else if (isData(term)) into.data.push(scaled(term, { weight, data }));
    else if (kind === "given" || (kind === "add" && !this.isMetAgain(term)))
      for (let at = 0; at < args.length; at++) this.sort(args[at], weight, data, into);
    else if (kind === "ref" && term.target.kind === "definition" && isLight(term.target))
      this.sort(unfolded(term.target, args), weight, data, into);
    else if (kind === "ref" || kind === "add") {
      const slot = this.lowering.slotOf(term);
      into.linear.set(slot, { weight, data, read: term, slot, earlier: into.linear.get(slot) });
    } else {
      const { scale, live } = factored(term, { weight, data });
      if (kind === "multiply" && live.length === 1) this.sort(live[0], scale.weight, scale.data, into);
      else if (sizeAsShape(term, MOST_NODES) > MOST_NODES) into.left.push(scaled(term, { weight, data }));
      else into.curved.push(this.product(scale, live, true));
    }
  }

  private addLinear(term: Linear, target: number): void {
    const scale = term.earlier === undefined ? term : totalScale(term);
    if (scale.data.length === 0 && this.matrix !== undefined) {
      const { targets, columns, sources } = this.matrix;
      targets.push(target);
      columns[0].push(this.lowering.store.number(scale.weight));
      columns[1].push(term.slot);
      sources[0].push(ONE);
      sources[1].push(term.read);
      return;
    }
    const rows = this.shapes.add(
      operation(PRODUCT, [...this.coefficient(scale, true), leaf(term.read, term.slot, true)]),
      target,
    );
    if (scale.data.length === 0) this.matrix = rows;
  }

  /** A number times a parameter is multiplied where it is read, since a stage to do it would cost more. */
  private dataPart(total: Expr): Part<number> {
    const { scale } = factored(total, UNSCALED);
    const isSimple = scale.data.length === 1 && scale.data[0].kind === "ref";
    return isSimple ? this.product(scale, [], true) : this.part(total);
  }

  /** The first formula to meet a long sum takes its terms, and the others read its total. */
  private isMetAgain(sum: Expr): boolean {
    if (sum.args.length <= LONGEST_REPEATED) return false;
    const isMet = this.met.has(sum);
    this.met.add(sum);
    return isMet;
  }

  private part(node: Expr): Part<number> {
    const { lowering } = this;
    if (isData(node)) return leaf(node, lowering.slotOf(node), false);
    const [first, second] = node.args;
    if (node.kind === "given") return this.part(first);
    if (node.kind === "ref" && node.target.kind === "definition" && isLight(node.target))
      return this.part(unfolded(node.target, node.args));
    if (node.kind === "multiply") {
      const { scale, live } = factored(node, UNSCALED);
      return this.product(scale, live, false);
    }
    const raised = node.kind === "power" ? constantOf(second) : undefined;
    // tfjs refuses an input that the result does not depend on.
    if (raised === 0) return this.part(ONE);
    if (raised !== undefined && isPlainExponent(raised))
      return operation(node, [this.part(first), exponent({ kind: "number", value: raised, args: [] })]);
    const args = node.kind === "add" ? termsOf(node) : node.args;
    if (!isArithmetic(node) || args.length > LONGEST_SUM) return leaf(node, lowering.slotOf(node), true);
    return operation(
      node,
      args.map((arg) => this.part(arg)),
    );
  }

  private product(scale: Scale, live: readonly Expr[], isTerm: boolean): Part<number> {
    return operation(PRODUCT, [...this.coefficient(scale, isTerm), ...live.map((factor) => this.part(factor))]);
  }

  /** A term always has a coefficient, so that x³ and 2x³ have one shape. Data are multiplied once, in float64. */
  private coefficient({ weight, data }: Scale, isTerm: boolean): Part<number>[] {
    const parts = data.length > 0 ? [this.part(productOf(data))] : [];
    if (weight !== 1 || (isTerm && data.length === 0)) parts.push(this.part(number(weight)));
    return parts;
  }
}

/** Counts no further than `most`. What needs a join or a test counts as past it. */
function sizeAsShape(node: Expr, most: number): number {
  if (node.kind === "ref" || isData(node) || (node.kind === "add" && termsOf(node).length > LONGEST_SUM)) return 1;
  if (!isArithmetic(node) && node.kind !== "given") return Infinity;
  let size = 1;
  for (const arg of node.args) if (size <= most) size += sizeAsShape(arg, most - size);
  return size;
}
