import { FUNCTIONS } from "@clsc/dsl";
import { type Graph, Op } from "./graph.ts";

/** Evaluates some formulas of a graph. */
export class Tape {
  private readonly ops: Uint8Array;
  private readonly lefts: Int32Array;
  private readonly rights: Int32Array;
  private readonly functions = new Map<number, (a: number, b: number) => number>();
  private readonly results: Int32Array;
  private readonly values: Float64Array;

  constructor(graph: Graph, roots: readonly number[]) {
    const cone = graph.cone(roots);
    const positions = new Int32Array(graph.ops.length);
    this.ops = new Uint8Array(cone.length);
    this.lefts = new Int32Array(cone.length);
    this.rights = new Int32Array(cone.length);
    this.values = new Float64Array(cone.length);
    for (let at = 0; at < cone.length; at++) {
      const node = cone[at];
      const op = graph.ops[node];
      positions[node] = at;
      this.ops[at] = op;
      this.lefts[at] = op > Op.Variable ? positions[graph.lefts[node]] : graph.lefts[node];
      this.rights[at] = positions[graph.rights[node]];
      if (op < Op.Variable) this.values[at] = graph.valueOf(node);
      const name = op === Op.Call ? graph.functions.get(node) : undefined;
      if (name !== undefined) this.functions.set(at, FUNCTIONS[name].value);
    }
    this.results = Int32Array.from(roots, (root) => positions[root]);
  }

  /** Writes the value of each root. */
  run(z: Float64Array, into: Float64Array = new Float64Array(this.results.length)): Float64Array {
    const { ops, lefts, rights, values, results } = this;
    for (let at = 0; at < ops.length; at++) {
      const op = ops[at];
      if (op < Op.Variable) continue;
      if (op === Op.Variable) {
        values[at] = z[lefts[at]];
        continue;
      }
      const a = values[lefts[at]];
      const b = values[rights[at]];
      if (op === Op.Add) values[at] = a + b;
      else if (op === Op.Multiply) values[at] = a === 0 || b === 0 ? 0 : a * b;
      else if (op === Op.Power) values[at] = b === -1 ? 1 / a : a ** b;
      else values[at] = this.functions.get(at)?.(a, b) ?? Number.NaN;
    }
    for (let root = 0; root < results.length; root++) into[root] = values[results[root]];
    return into;
  }

  /** After `run`, writes each root's value with no term cancelling another: the scale of its rounding error. */
  measure(into: Float64Array = new Float64Array(this.results.length)): Float64Array {
    const { ops, lefts, rights, values, results } = this;
    const sizes = new Float64Array(ops.length);
    for (let at = 0; at < ops.length; at++) {
      if (ops[at] === Op.Add) sizes[at] = sizes[lefts[at]] + sizes[rights[at]];
      else if (ops[at] !== Op.Multiply) sizes[at] = Math.abs(values[at]);
      else {
        // To first order: the product of two sizes would overstate the square of a difference.
        const [left, right] = [lefts[at], rights[at]];
        sizes[at] = Math.max(sizes[left] * Math.abs(values[right]), sizes[right] * Math.abs(values[left])) || 0;
      }
    }
    for (let root = 0; root < results.length; root++) into[root] = sizes[results[root]];
    return into;
  }
}
