import { isArithmetic } from "../derive/partial.ts";
import type { Block } from "../evaluate/stage.ts";
import { factorsOf, productOf, termsOf, totalOf } from "../model/algebra.ts";
import { type Expr, number, ONE } from "../model/expression.ts";
import { isLight, unfolded } from "../model/lets.ts";
import { isData } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";
import type { Lowerer } from "./lowerer.ts";
import { exponent, type Formulas, isPlainExponent, leaf, operation, type Part, Shapes } from "./shapes.ts";

/** A longer sum inside a term is lifted. That keeps shapes few, and the Jacobian of (Σx)² sparse. */
const LONGEST_SUM = 8;
const LONGEST_REPEATED = 32;
/** A larger term may share its parts many times over, which only a block of its own takes advantage of. */
const MOST_NODES = 200;
const PRODUCT: Expr = { kind: "multiply", args: [] };

/** A number times some data. */
interface Scale {
  readonly weight: number;
  readonly data: readonly Expr[];
}

const UNSCALED: Scale = { weight: 1, data: [] };

/** The formulas of one stage that have no index in scope. Generated models have them by the hundred thousand. */
export class ScalarTerms {
  private readonly met = new Set<Expr>();
  private readonly shapes: Shapes<number>;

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
    const data: Expr[] = [];
    const curved: Part<number>[] = [];
    const left: Expr[] = [];
    const linear = new Map<number, { read: Expr; scales: Scale[] }>();
    const take = (term: Expr, outer: Scale): void => {
      if (isData(term)) data.push(scaled(term, outer));
      else if (term.kind === "given" || (term.kind === "add" && !this.isMetAgain(term)))
        for (const arg of term.args) take(arg, outer);
      else if (term.kind === "ref" && term.target.kind === "definition" && isLight(term.target))
        take(unfolded(term.target, term.args), outer);
      else if (term.kind === "ref" || term.kind === "add") {
        const slot = this.lowering.slotOf(term);
        const known = linear.get(slot);
        if (known === undefined) linear.set(slot, { read: term, scales: [outer] });
        else known.scales.push(outer);
      } else {
        const { scale, live } = factored(term, outer);
        if (term.kind === "multiply" && live.length === 1) take(live[0], scale);
        else if (sizeAsShape(term, MOST_NODES) > MOST_NODES) left.push(scaled(term, outer));
        else curved.push(this.product(scale, live, true));
      }
    };
    take(formula, UNSCALED);

    const { shapes } = this;
    if (data.length > 0) shapes.add(this.part(totalOf(data)), target);
    for (const [slot, { read, scales }] of linear) {
      const parts = this.coefficient(scales.length === 1 ? scales[0] : totalScale(scales), true);
      parts.push(leaf(read, slot, true));
      shapes.add(operation(PRODUCT, parts), target);
    }
    for (const term of curved) shapes.add(term, target);
    return totalOf(left);
  }

  /** A long sum that several formulas share, as slopes do, is lifted from the second on. */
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

function scaled(term: Expr, { weight, data }: Scale): Expr {
  return productOf(weight === 1 ? [...data, term] : [number(weight), ...data, term]);
}

function totalScale(scales: readonly Scale[]): Scale {
  if (scales.some(({ data }) => data.length > 0))
    return { weight: 1, data: [totalOf(scales.map((scale) => scaled(ONE, scale)))] };
  return { weight: scales.reduce((total, { weight }) => total + weight, 0), data: [] };
}

function factored(term: Expr, { weight, data }: Scale): { scale: Scale; live: Expr[] } {
  const live: Expr[] = [];
  for (const factor of factorsOf(term)) {
    const constant = constantOf(factor);
    if (constant !== undefined) weight *= constant;
    else if (isData(factor)) data = [...data, factor];
    else live.push(factor);
  }
  return { scale: { weight, data }, live };
}

/** Counts no further than `most`. What needs a join or a test counts as past it. */
function sizeAsShape(node: Expr, most: number): number {
  if (node.kind === "ref" || isData(node) || (node.kind === "add" && termsOf(node).length > LONGEST_SUM)) return 1;
  if (!isArithmetic(node) && node.kind !== "given") return Infinity;
  let size = 1;
  for (const arg of node.args) if (size <= most) size += sizeAsShape(arg, most - size);
  return size;
}
