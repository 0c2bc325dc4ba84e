import { FUNCTIONS } from "@clsc/dsl";
import { input } from "@clsc/dsl/stages";
import { type FunctionName, type Graph, ONE, Op, ZERO } from "./graph.ts";

interface Leaves {
  /** Nodes below the root that count as variables. */
  readonly stops?: (node: number) => boolean;
  readonly byData?: boolean;
}

/** The partials of a formula, as formulas, by one backward pass. They are keyed by the node of each leaf that it reads. */
export function gradientOf(graph: Graph, root: number, { stops, byData }: Leaves = {}): Map<number, number> {
  const isLeaf = (node: number): boolean => graph.ops[node] <= Op.Variable || (node !== root && stops?.(node) === true);
  const isStill = (node: number): boolean => graph.ops[node] < (byData ? Op.Datum : Op.Variable);
  const cone = graph.cone([root], isLeaf);
  const terms = new Map<number, number[]>([[root, [ONE]]]);
  const partials = new Map<number, number>();
  for (let at = cone.length - 1; at >= 0; at--) {
    const node = cone[at];
    const weight = graph.sum(terms.get(node) ?? []);
    terms.delete(node);
    if (weight === ZERO || isStill(node)) continue;
    if (isLeaf(node)) {
      partials.set(node, weight);
      continue;
    }
    for (let side = 0; side < 2; side++) {
      const operand = side === 0 ? graph.lefts[node] : graph.rights[node];
      if (isStill(operand)) continue;
      const term = graph.multiply(weight, slopeOf(graph, node, side));
      if (!terms.get(operand)?.push(term)) terms.set(operand, [term]);
    }
  }
  return partials;
}

function slopeOf(graph: Graph, node: number, side: number): number {
  const [a, b] = [graph.lefts[node], graph.rights[node]];
  switch (graph.ops[node]) {
    case Op.Add:
      return ONE;
    case Op.Multiply:
      return side === 0 ? b : a;
    case Op.Power:
      if (side === 1) return graph.multiply(node, graph.call("log", a));
      return graph.multiply(b, graph.power(a, graph.subtract(b, ONE)));
    default: {
      const { partials } = FUNCTIONS[graph.functions.get(node) as FunctionName];
      return graph.formula(partials(input(0), input(1))[side], [a, b]);
    }
  }
}
