import type { System } from "../compile/system.ts";
import { slackOf } from "../derive/derive.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import { rowsWhere, sequence } from "../expand/rows.ts";
import { type Expr, ref } from "../model/expression.ts";
import type { Family, Quantity } from "../model/model.ts";
import type { Graph } from "./graph.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { lossOf, Players } from "./players.ts";

/** The first operation that goes wrong: its operands are finite, but its value or its slope is not. */
export interface Origin {
  readonly graph: Graph;
  readonly node: number;
}

/** Some elements of a declaration's formula. */
interface Part {
  readonly family: Family;
  readonly formula: Expr;
  readonly elements: Int32Array;
}

const MOST_NODES = 2e7;

/** Why an element of a quantity has no finite value at x. */
export function originInQuantity(
  system: System,
  x: Float64Array,
  quantity: Quantity,
  element: number,
): Origin | undefined {
  const graph = graphAt(system, x, [{ family: quantity, formula: ref(quantity), elements: Int32Array.of(element) }]);
  return graph && descend(graph, graph.size - 1);
}

/** Why the condition of x[place] has no finite value. For a decision, the cause is sought in what its agents wrote. */
export function originInCondition(system: System, x: Float64Array, place: number): Origin | undefined {
  const { variable, offset } = system.unknowns.at(place);
  if (variable.role === "decision" || variable.role === "flow") {
    const graph = graphAt(system, x, problemsOf(system, place));
    const origin = graph && firstBadSlope(graph, place);
    if (origin !== undefined) return origin;
  }
  const pair = system.pairs.find(({ places }) => places.includes(place));
  if (pair === undefined) return undefined;
  const element = pair.owner === variable ? place - offset : pair.places.indexOf(place);
  const graph = graphAt(system, x, [{ family: pair.owner, formula: pair.body, elements: Int32Array.of(element) }]);
  return graph && descend(graph, graph.size - 1);
}

/** Every objective, constraint and written condition, at x. Undefined if that is too large. */
export function graphOfFormulas(system: System, x: Float64Array): Graph | undefined {
  const { instance, model, pairs } = system;
  const whole = (family: Family, formula: Expr): Part => ({
    family,
    formula,
    elements: sequence(instance.domain(family).count),
  });
  return graphAt(system, x, [
    ...model.agents.map((agent) => whole(agent, lossOf(system, agent))),
    ...model.constraints.map((constraint) => whole(constraint, slackOf(constraint))),
    ...pairs.flatMap(({ owner, body }) => (owner.kind === "condition" ? [whole(owner, body)] : [])),
  ]);
}

/** The objectives and constraints of those who decide a place, and the shared constraints. */
function problemsOf(system: System, place: number): Part[] {
  const players = new Players(system);
  const deciders = players.decidersOf(place);
  const losses = deciders.map((player): Part => {
    const agent = players.agentOf(player);
    return { family: agent, formula: lossOf(system, agent), elements: Int32Array.of(player - players.first(agent)) };
  });
  const slacks = system.model.constraints.map((constraint): Part => {
    const owners = players.ownersOf(constraint);
    const elements = rowsWhere(owners.length, (element) => owners[element] < 0 || deciders.includes(owners[element]));
    return { family: constraint, formula: slackOf(constraint), elements };
  });
  return [...losses, ...slacks];
}

function graphAt(system: System, x: Float64Array, parts: readonly Part[]): Graph | undefined {
  const { instance } = system;
  const builder = new GraphBuilder(system, MOST_NODES);
  try {
    for (const { family, formula, elements } of parts) {
      const frame = instance.domain(family).frame(family.indices).select(elements);
      instance.within(family, () => builder.root(formula, frame));
    }
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
  const graph = builder.finish();
  graph.moveTo(x);
  return graph;
}

function firstBadSlope(graph: Graph, place: number): Origin | undefined {
  const { childOf, parentOf, slopes } = graph;
  const moves = new Uint8Array(graph.size);
  moves[place] = 1;
  for (let edge = 0; edge < childOf.length; edge++) {
    const node = parentOf[edge];
    if (!moves[childOf[edge]] || graph.layerOf(node)?.kind === "given") continue;
    if (!Number.isFinite(slopes[edge])) return descend(graph, node);
    moves[node] = 1;
  }
  return undefined;
}

function descend(graph: Graph, from: number): Origin | undefined {
  for (let node = from; ; ) {
    const child = graph.childrenOf(node).find((each) => !Number.isFinite(graph.values[each]));
    if (child === undefined)
      return node === graph.size - 1 && Number.isFinite(graph.values[node]) ? undefined : { graph, node };
    node = child;
  }
}
