import { FUNCTIONS, type System } from "@clsc/dsl";
import { input, type Layer, type Layout } from "@clsc/dsl/stages";
import { type FunctionName, type Graph, ONE, ZERO } from "./graph.ts";

/** The variables that a mover's own formulas gain. Each call returns a variable's node. */
export interface OwnTerms {
  readonly player: number;
  /** One that equals the formula in equilibrium, but that the mover takes as given. */
  given(formula: number): number;
  /** One that is 1 where the gap is positive and 0 where it is negative. */
  side(gap: number): number;
}

/** Copies a layout's formulas into a graph, with the system's present data as constants. */
export class Import {
  private readonly layers: readonly Layer[];
  private readonly owners: ReadonlyMap<number, number>;
  private readonly nodes: Int32Array;
  /** For each node that holds a `given` or a kink, one more than the number of its layer. */
  private readonly special: Int32Array;

  constructor(
    private readonly graph: Graph,
    system: System,
    layout: Layout,
    keepsData: boolean,
  ) {
    const { layers, size, owners } = layout.finish();
    const data = system.instance.store.values;
    [this.layers, this.owners] = [layers, owners];
    this.nodes = new Int32Array(size);
    this.special = new Int32Array(size);
    const { nodes, special } = this;
    for (let place = 0; place < system.unknowns.count; place++) nodes[place] = graph.variable(place);
    for (const [number, layer] of layers.entries()) {
      const isSpecial = layer.kind === "given" || (layer.expr.kind === "call" && hasSides(layer.expr.name));
      for (let row = 0, node = layer.start; row < layer.frame.count; row++, node++) {
        if (layer.kind === "constant") nodes[node] = graph.constant(layer.values[row]);
        else if (layer.kind === "data") {
          const slot = layer.slots[row];
          nodes[node] = keepsData ? graph.datum(data[slot], slot) : graph.constant(data[slot]);
        } else {
          const children = childrenOf(layer, row);
          nodes[node] = this.combined(
            layer,
            children.map((child) => nodes[child]),
          );
          if (!graph.isConstant(nodes[node]) && (isSpecial || children.some((child) => special[child] > 0)))
            special[node] = number + 1;
        }
      }
    }
  }

  /** As everyone else sees it: `given` is gone. */
  plain(node: number): number {
    return this.nodes[node];
  }

  /** The formulas as one mover sees them. They are smooth: a variable says which side of each kink holds. */
  seenBy(own: OwnTerms): (node: number) => number {
    const { graph, special } = this;
    const known = new Map<number, number>();
    const call = (name: FunctionName, a: number, b: number = ZERO): number => smoothed(graph, own, name, a, b);
    const copy = (node: number, inOwnTerms: boolean): number => {
      if (special[node] === 0) return this.nodes[node];
      const binds = inOwnTerms && (this.owners.get(node) ?? own.player) === own.player;
      const key = binds ? node : -node;
      const layer = this.layers[special[node] - 1];
      const operands = (): number[] => childrenOf(layer, node - layer.start).map((child) => copy(child, binds));
      if (!known.has(key))
        known.set(
          key,
          layer.kind === "given" && binds ? own.given(this.nodes[node]) : this.combined(layer, operands(), call),
        );
      return known.get(key) as number;
    };
    return (node) => copy(node, true);
  }

  private combined(layer: Layer, operands: readonly number[], call?: Graph["call"]): number {
    return layer.kind === "operation"
      ? this.graph.formula(layer.operation.formula, operands, call)
      : this.graph.sum(operands);
  }
}

function childrenOf(layer: Layer, row: number): number[] {
  if (!("children" in layer)) return [];
  const arity = layer.children.length / layer.frame.count;
  const first = layer.kind === "sum" ? layer.firstChild[row] : row * arity;
  const end = layer.kind === "sum" ? layer.firstChild[row + 1] : first + arity;
  const children: number[] = [];
  for (let at = first; at < end; at++) children.push(layer.children[at]);
  return children;
}

function hasSides(name: FunctionName): boolean {
  return name === "less" || name === "atMost" || FUNCTIONS[name].pieces !== undefined;
}

function smoothed(graph: Graph, own: OwnTerms, name: FunctionName, a: number, b: number): number {
  if (!hasSides(name) || (graph.isConstant(a) && graph.isConstant(b))) return graph.call(name, a, b);
  // The two tests of an `if` are a < b and b <= a, which share one variable.
  if (name === "less") return own.side(graph.subtract(b, a));
  if (name === "atMost") return graph.subtract(ONE, own.side(graph.subtract(a, b)));
  const { kink, pieces } = FUNCTIONS[name];
  const inputs = [input(0), input(1)] as const;
  const [gap, above, below] = [kink?.(...inputs), ...(pieces?.(...inputs) ?? [])].map((expr) =>
    expr ? graph.formula(expr, [a, b]) : ZERO,
  );
  const side = own.side(gap);
  return graph.add(graph.multiply(side, above), graph.multiply(graph.subtract(ONE, side), below));
}
