import type { System } from "../compile/system.ts";
import type { Frame } from "../expand/frame.ts";
import type { Expr } from "../model/expression.ts";
import type { Edge, Operation } from "./operations.ts";

// The compiled conditions have lost what the modeller wrote: a cost has become its slope, and `given` is gone.
// A diagnosis needs the formulas as written, so they are laid out here with a node for each element of each operation.

export type Recipe =
  | { readonly kind: "constant"; readonly values: Float64Array }
  | { readonly kind: "data"; readonly slots: Int32Array }
  | { readonly kind: "sum"; readonly children: Int32Array; readonly firstChild: Int32Array }
  | { readonly kind: "given"; readonly children: Int32Array }
  /** Row r reads the `arity` children from r × arity. */
  | { readonly kind: "operation"; readonly children: Int32Array; readonly operation: Operation };

/** Node start + r is the value of `expr` in row r of the frame. */
export type Layer = Recipe & { readonly start: number; readonly expr: Expr; readonly frame: Frame };

/** The first nodes are the places of x, the next is 0, and every other comes after its children. */
export class Graph {
  readonly size: number;
  readonly variables: number;
  /** A node's edges run from firstEdge[node] up to firstEdge[node + 1]. */
  readonly firstEdge: Int32Array;
  readonly childOf: Int32Array;
  readonly parentOf: Int32Array;
  readonly values: Float64Array;
  /** For each edge. */
  readonly slopes: Float64Array;
  /** Three for each node, as in `Operation.derivatives`. */
  readonly bends: Float64Array;
  private readonly layerNumbers: Int32Array;

  constructor(
    readonly system: System,
    readonly layers: readonly Layer[],
  ) {
    this.variables = system.unknowns.count;
    this.size = layers.reduce((size, { frame }) => size + frame.count, this.variables + 1);
    const edges = layers.reduce((count, layer) => count + ("children" in layer ? layer.children.length : 0), 0);
    this.firstEdge = new Int32Array(this.size + 1);
    this.childOf = new Int32Array(edges);
    this.parentOf = new Int32Array(edges);
    this.values = new Float64Array(this.size);
    this.slopes = new Float64Array(edges).fill(1);
    this.bends = new Float64Array(3 * this.size);
    this.layerNumbers = new Int32Array(this.size).fill(-1);
    for (const [at, layer] of layers.entries()) this.link(layer, at);
  }

  /** Undefined for a variable, and for the 0. */
  layerOf(node: number): Layer | undefined {
    const at = this.layerNumbers[node];
    return at < 0 ? undefined : this.layers[at];
  }

  operationOf(node: number): Operation | undefined {
    const layer = this.layerOf(node);
    return layer?.kind === "operation" ? layer.operation : undefined;
  }

  /** The node must have one. */
  edgeOf(node: number): Edge {
    const edge = this.operationOf(node)?.edge;
    if (edge === undefined) throw new Error("the node is smooth");
    return edge;
  }

  childrenOf(node: number): Int32Array {
    return this.childOf.subarray(this.firstEdge[node], this.firstEdge[node + 1]);
  }

  /** Works out every value and derivative at x, under the system's present data. */
  moveTo(x: Float64Array): void {
    const { values } = this;
    const data = this.system.instance.store.values;
    values.set(x);
    for (const layer of this.layers) {
      const { start } = layer;
      if (layer.kind === "constant") values.set(layer.values, start);
      else if (layer.kind === "operation") this.operate(layer, layer.operation);
      else if (layer.kind !== "data") this.addUp(layer);
      else for (let row = 0; row < layer.slots.length; row++) values[start + row] = data[layer.slots[row]];
    }
  }

  private link(layer: Layer, number: number): void {
    const { firstEdge, parentOf } = this;
    const { start, frame } = layer;
    const first = firstEdge[start];
    this.layerNumbers.fill(number, start, start + frame.count);
    if (!("children" in layer)) {
      firstEdge.fill(first, start, start + frame.count + 1);
      return;
    }
    this.childOf.set(layer.children, first);
    const ends = layer.kind === "sum" ? layer.firstChild : undefined;
    const arity = layer.children.length / frame.count;
    for (let row = 0, edge = first; row < frame.count; row++) {
      const end = first + (ends === undefined ? arity * (row + 1) : ends[row + 1]);
      firstEdge[start + row + 1] = end;
      while (edge < end) parentOf[edge++] = start + row;
    }
  }

  private addUp({ start, frame }: Layer): void {
    const { values, firstEdge, childOf } = this;
    for (let node = start; node < start + frame.count; node++) {
      let total = 0;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) total += values[childOf[edge]];
      values[node] = total;
    }
  }

  private operate({ start, frame }: Layer, { derivatives, arity }: Operation): void {
    const { values, childOf, slopes, bends } = this;
    const firstEdge = this.firstEdge[start];
    derivatives.run(
      frame.count,
      (input, registers, offset, first, count) => {
        const edge = firstEdge + arity * first + input;
        for (let row = 0; row < count; row++) registers[offset + row] = values[childOf[edge + arity * row]];
      },
      (result, results, offset, first, count) => {
        const into = result === 0 ? values : result <= arity ? slopes : bends;
        const stride = result === 0 ? 1 : result <= arity ? arity : 3;
        const base = result === 0 ? start : result <= arity ? firstEdge + result - 1 : 3 * start + result - 1 - arity;
        for (let row = 0; row < count; row++) into[base + stride * (first + row)] = results[offset + row];
      },
    );
  }
}
