import type { System } from "../compile/system.ts";
import { slackOf } from "../derive/derive.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import type { Expr } from "../model/expression.ts";
import type { Family } from "../model/model.ts";
import { Cone } from "./crossing.ts";
import type { Graph } from "./graph.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { lossOf } from "./players.ts";
import { type Written, writtenAt } from "./written.ts";

/** In nodes and edges of the graph, and then in nodes that are worked out. */
const MOST_NODES = 1e7;
const MOST_WORK = 3e6;
/** Branches that differ by less than this share of their terms meet. */
const MEETS = 1e-9;
/** The other variables are moved by this share, since `if x > 5 then y else 0` has no jump just where y is 0. */
const JITTER = 0.0137;

/** The comparison of an `if` on variables, or undefined for any other node. */
export function testAt(graph: Graph, node: number): number | undefined {
  const formula = graph.operationOf(node)?.formula;
  const isChoice = formula?.kind === "call" && formula.name === "either";
  return isChoice ? graph.childrenOf(graph.childrenOf(node)[0])[0] : undefined;
}

/** Whether the branches of the `if` at this node fail to meet, as far as one crossing of its edge shows. */
export function jumpsAt(graph: Graph, node: number, scales: Float64Array): { jumps: boolean; work: number } {
  const test = testAt(graph, node) as number;
  const cone = new Cone(graph, node);
  const { lower, upper } = graph.system;
  const moving = cone.places.filter((place) => lower[place] < upper[place]);
  for (const [at, place] of moving.entries()) {
    const [value, move] = [graph.values[place], (JITTER * scales[place]) / (1 + at / 7)];
    cone.put(place, value + move <= upper[place] ? value + move : value - move);
  }
  const tested = new Cone(graph, test).places.filter((place) => lower[place] < upper[place]);
  const crossing = cone.cross(test, tested, scales);
  if (crossing === undefined) return { jumps: false, work: cone.work };
  const valuesAt = (value: number): number[] => {
    cone.put(crossing.place, value);
    cone.evaluate();
    return [...graph.childrenOf(node)].map((product) => {
      const children = graph.childrenOf(product);
      return graph.operationOf(product)?.value(1, cone.valueOf(children[children.length - 1])) ?? 0;
    });
  };
  const [yes, no] = valuesAt(crossing.value);
  // Branches that are both 0 on the edge have a size only beside it.
  const beside = [1, -1].flatMap((sense) => valuesAt(crossing.value + sense * JITTER * scales[crossing.place]));
  const size = [yes, no, ...beside].reduce(
    (most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  return { jumps: !(Math.abs(yes - no) <= MEETS * size), work: cone.work };
}

/** Each `if` in the conditions, the constraints and the agents' objectives that jumps, at the first element that does. */
export function jumpsIn(system: System, x: Float64Array, scales: Float64Array): Written[] {
  const { model, instance } = system;
  if (!model.variables.some(({ kink }) => kink !== undefined)) return [];
  const roots: (readonly [Family, Expr])[] = [
    ...model.conditions.filter(({ variable }) => !variable?.target.kink).map((each) => [each, each.body] as const),
    ...model.constraints.map((each) => [each, slackOf(each)] as const),
    ...model.agents.map((each) => [each, lossOf(system, each)] as const),
  ];
  const builder = new GraphBuilder(system, MOST_NODES);
  try {
    for (const [family, formula] of roots)
      instance.within(family, () => builder.root(formula, instance.domain(family).frame(family.indices)));
  } catch (thrown) {
    if (thrown instanceof Refusal) return [];
    throw thrown;
  }
  const graph = builder.finish();
  graph.moveTo(x);

  const found = new Map<Expr["span"], Written>();
  let work = 0;
  for (const { start, frame, expr } of graph.layers.filter(({ start }) => testAt(graph, start) !== undefined)) {
    for (let node = start; node < start + frame.count && work < MOST_WORK && !found.has(expr.span); node++) {
      const edge = jumpsAt(graph, node, scales);
      work += edge.work;
      if (edge.jumps) found.set(expr.span, writtenAt(graph, node) as Written);
    }
  }
  return [...found.values()];
}
