import { type Expr, FUNCTIONS } from "@clsc/dsl";

export type FunctionName = keyof typeof FUNCTIONS;

export enum Op {
  Constant,
  /** A constant that is not folded into others, so that a formula can be differentiated by it. */
  Datum,
  Variable,
  Add,
  /** 0 where either factor is, whatever the other: an adjoint of 0 switches off a slope that is undefined. */
  Multiply,
  Power,
  Call,
}

export const ZERO = 0;
export const ONE = 1;

/** A sum of more terms than this gets a row of its own in a Jacobian, which keeps that sparse. */
const LONGEST_PLAIN_SUM = 24;
/** Equal nodes are made once, which stops repeated derivatives from swelling. Past this many it costs more than it saves. */
const MOST_SHARED = 2 ** 17;

/** Scalar formulas that can be differentiated any number of times. A node is a number, and comes after its operands. */
export class Graph {
  readonly ops: Op[] = [];
  /** For a variable, its place. For a constant, its position in `constants`. */
  readonly lefts: number[] = [];
  readonly rights: number[] = [];
  readonly constants: number[] = [];
  readonly functions = new Map<number, FunctionName>();
  /** The datum of each slot of the system's data that is read. */
  readonly ofSlot = new Map<number, number>();
  readonly longSums = new Set<number>();
  private readonly ofValue = new Map<number, number>();
  private readonly ofPlace = new Map<number, number>();
  private readonly shared = new Map<Op | FunctionName, Map<number, number>>();
  /** For each node, the last walk that reached it. */
  private visits = new Int32Array(0);
  private visit = 0;

  constructor() {
    this.constant(0);
    this.constant(1);
  }

  constant(value: number): number {
    const node = this.ofValue.get(value) ?? this.push(Op.Constant, this.constants.push(value) - 1, ZERO);
    this.ofValue.set(value, node);
    return node;
  }

  datum(value: number, slot?: number): number {
    const known = slot === undefined ? undefined : this.ofSlot.get(slot);
    const node = known ?? this.push(Op.Datum, this.constants.push(value) - 1, ZERO);
    if (slot !== undefined) this.ofSlot.set(slot, node);
    return node;
  }

  variable(place: number): number {
    const node = this.ofPlace.get(place) ?? this.push(Op.Variable, place, ZERO);
    this.ofPlace.set(place, node);
    return node;
  }

  isConstant(node: number): boolean {
    return this.ops[node] === Op.Constant;
  }

  valueOf(constant: number): number {
    return this.constants[this.lefts[constant]];
  }

  add(a: number, b: number): number {
    if (a === ZERO || b === ZERO) return a === ZERO ? b : a;
    if (this.isConstant(a) && this.isConstant(b)) return this.constant(this.valueOf(a) + this.valueOf(b));
    return this.operation(Op.Add, Math.min(a, b), Math.max(a, b));
  }

  multiply(a: number, b: number): number {
    if (a === ZERO || b === ZERO) return ZERO;
    if (a === ONE || b === ONE) return a === ONE ? b : a;
    if (this.isConstant(a) && this.isConstant(b)) return this.constant(this.valueOf(a) * this.valueOf(b));
    return this.operation(Op.Multiply, Math.min(a, b), Math.max(a, b));
  }

  negate(a: number): number {
    return this.multiply(this.constant(-1), a);
  }

  subtract(a: number, b: number): number {
    return this.add(a, this.negate(b));
  }

  power(base: number, exponent: number): number {
    if (exponent === ZERO || exponent === ONE) return exponent === ZERO ? ONE : base;
    if (!this.isConstant(exponent)) return this.operation(Op.Power, base, exponent);
    if (this.isConstant(base)) return this.constant(this.valueOf(base) ** this.valueOf(exponent));
    return this.valueOf(exponent) === 2 ? this.multiply(base, base) : this.operation(Op.Power, base, exponent);
  }

  call(name: FunctionName, a: number, b: number = ZERO): number {
    if (name === "product") return this.multiply(a, b);
    if (this.isConstant(a) && this.isConstant(b))
      return this.constant(FUNCTIONS[name].value(this.valueOf(a), this.valueOf(b)));
    const node = this.operation(Op.Call, a, b, name);
    this.functions.set(node, name);
    return node;
  }

  sum(terms: readonly number[]): number {
    let total = ZERO;
    for (const term of terms) total = this.add(total, term);
    if (terms.length > LONGEST_PLAIN_SUM && this.ops[total] === Op.Add) this.longSums.add(total);
    return total;
  }

  /** An elementwise formula of the compiler's, on these inputs. `call` may give functions another meaning. */
  formula(expr: Expr, inputs: readonly number[], call: Graph["call"] = this.call.bind(this)): number {
    if (expr.kind === "number") return this.constant(expr.value);
    if (expr.kind === "input") return inputs[expr.position];
    const args = expr.args.map((arg) => this.formula(arg, inputs, call));
    if (expr.kind === "call") return call(expr.name, args[0], args[1]);
    if (expr.kind === "power") return this.power(args[0], args[1]);
    return expr.kind === "add" ? this.sum(args) : args.reduce((a, b) => this.multiply(a, b), ONE);
  }

  /** The nodes that the roots need, operands first. It lists, but does not enter, those at which it `stops`. */
  cone(roots: readonly number[], stops?: (node: number) => boolean): Int32Array {
    if (this.visits.length < this.ops.length) this.visits = new Int32Array(2 * this.ops.length);
    const { visits } = this;
    const visit = ++this.visit;
    const reached: number[] = [];
    const reach = (node: number): void => {
      if (visits[node] !== visit) reached.push(node);
      visits[node] = visit;
    };
    roots.forEach(reach);
    for (let at = 0; at < reached.length; at++) {
      const node = reached[at];
      if (this.ops[node] <= Op.Variable || stops?.(node)) continue;
      reach(this.lefts[node]);
      reach(this.rights[node]);
    }
    return new Int32Array(reached).sort();
  }

  /** The places that a formula reads. */
  placesIn(root: number): number[] {
    return [...this.cone([root])].flatMap((node) => (this.ops[node] === Op.Variable ? [this.lefts[node]] : []));
  }

  private operation(op: Op, a: number, b: number, kind: Op | FunctionName = op): number {
    if (this.ops.length >= MOST_SHARED) return this.push(op, a, b);
    const known = this.shared.get(kind) ?? new Map<number, number>();
    this.shared.set(kind, known);
    const node = known.get(a * MOST_SHARED + b) ?? this.push(op, a, b);
    known.set(a * MOST_SHARED + b, node);
    return node;
  }

  private push(op: Op, left: number, right: number): number {
    this.lefts.push(left);
    this.rights.push(right);
    return this.ops.push(op) - 1;
  }
}
