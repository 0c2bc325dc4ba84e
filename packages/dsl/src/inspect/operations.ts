import { partial } from "../derive/partial.ts";
import { type Expr, input, isNumber } from "../model/expression.ts";
import { FUNCTIONS } from "../model/functions.ts";
import { keyOf } from "../model/key.ts";
import { Tape } from "../tape/tape.ts";

type Scalar = (a: number, b: number) => number;

/** Where an operation passes from one piece to the other: at a gap of 0. The gap is linear in the inputs. */
export interface Edge {
  readonly offset: number;
  readonly slopes: readonly number[];
  /** For a comparison, the sign of the gaps that count as the edge itself does. A kink has 0, since its pieces meet. */
  readonly closed: -1 | 0 | 1;
}

/** One product, power or call, on one input or two. */
export class Operation {
  /** Its value, then its slopes, and then its second derivatives: ∂₀₀, and with two inputs ∂₀₁ and ∂₁₁. */
  readonly derivatives: Tape;
  readonly value: Scalar;
  readonly isLinear: boolean;
  /** For abs, min, max and a comparison. */
  readonly edge: Edge | undefined;
  /** What it multiplies the degrees of its inputs by: 1 for a product, and infinite if it is no polynomial. */
  readonly power: number;
  private readonly exponent: Expr | undefined;
  private readonly slopes: readonly Scalar[];

  constructor(
    readonly formula: Expr,
    readonly arity: number,
  ) {
    const inputs = Array.from({ length: arity }, (_, at) => input(at));
    const slopes = inputs.map((each) => partial(formula, each));
    const bends = slopes.flatMap((slope, at) => inputs.slice(at).map((each) => partial(slope, each)));
    this.derivatives = new Tape([formula, ...slopes, ...bends], arity);
    this.value = scalarOf(formula);
    this.slopes = slopes.map(scalarOf);
    this.edge = edgeOf(formula, arity);
    this.exponent = formula.kind === "power" && formula.args[0].kind === "input" ? formula.args[1] : undefined;
    const exponent = this.exponent?.kind === "number" ? this.exponent.value : -1;
    this.power = formula.kind === "multiply" ? 1 : Number.isInteger(exponent) && exponent > 0 ? exponent : Infinity;
    this.isLinear = this.edge === undefined && bends.every((bend) => isNumber(bend, 0));
  }

  /** By its first input, or by its second. */
  slope(input: number, a: number, b: number): number {
    return this.slopes[input](a, b);
  }

  /** Whether it is infinite where its first input is 0, given the value of its last. */
  hasPole(last: number): boolean {
    return this.exponent !== undefined && (this.exponent.kind === "number" ? this.exponent.value : last) < 0;
  }
}

/** Makes each operation once. */
export class Operations {
  private readonly known = new Map<string, Operation>();

  of(formula: Expr, arity: number): Operation {
    const operation = this.known.get(keyOf(formula)) ?? new Operation(formula, arity);
    this.known.set(keyOf(formula), operation);
    return operation;
  }
}

function edgeOf(formula: Expr, arity: number): Edge | undefined {
  if (formula.kind !== "call" || FUNCTIONS[formula.name].dataOnly) return undefined;
  const { kink, jump } = FUNCTIONS[formula.name];
  const gap = (kink ?? jump)?.(formula.args[0], formula.args[1]);
  if (gap === undefined) return undefined;
  const atZero = (expr: Expr): number => scalarOf(expr)(0, 0);
  const slopes = Array.from({ length: arity }, (_, at) => atZero(partial(gap, input(at))));
  return { offset: atZero(gap), slopes, closed: kink ? 0 : formula.name === "less" ? 1 : -1 };
}

/** A search works out one node at a time, and for that a closure is several times quicker than a tape. */
function scalarOf(expr: Expr): Scalar {
  if (expr.kind === "number") return () => expr.value;
  if (expr.kind === "input") return expr.position === 0 ? (a) => a : (_, b) => b;
  const parts = expr.args.map(scalarOf);
  const [first, second = first] = parts;
  if (expr.kind === "call") {
    const { value } = FUNCTIONS[expr.name];
    return (a, b) => value(first(a, b), second(a, b));
  }
  if (expr.kind === "power") return (a, b) => first(a, b) ** second(a, b);
  return parts.reduce((left, right) =>
    expr.kind === "add" ? (a, b) => left(a, b) + right(a, b) : (a, b) => left(a, b) * right(a, b),
  );
}
