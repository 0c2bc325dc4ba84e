import type { System } from "../compile/system.ts";
import { slackOf } from "../derive/derive.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import type { Expr } from "../model/expression.ts";
import type { Family } from "../model/model.ts";
import { jumpsAt, testAt } from "./crossing.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { lossOf } from "./players.ts";
import { type Written, writtenAt } from "./written.ts";

/** In nodes and edges of the graph, and then in nodes that are worked out. */
const MOST_NODES = 1e7;
const MOST_WORK = 3e6;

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
