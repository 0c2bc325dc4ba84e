import type { System } from "../compile/system.ts";
import type { Graph } from "./graph.ts";
import { graphOfFormulas } from "./origin.ts";

/** A step goes past the edge by this share of the way to it. So it cannot jump to and fro over a narrow domain. */
const OVERSHOOT = 0.3;
/** On the edge itself the way is 0, and the step is this share of the operand's terms. */
const NUDGE = 1e-6;
const MOST_SWEEPS = 2000;
/** In nodes, over all sweeps: about a second. */
const MOST_WORK = 2e7;

/**
 * A point near `start`, within the bounds, at which no logarithm, root or power is out of its domain, if one is found.
 * It is the relaxation method of Agmon and Motzkin, on the inequalities that the operands are positive.
 */
export function enterDomain(system: System, start: Float64Array): Float64Array | undefined {
  const x = start.slice();
  const graph = graphOfFormulas(system, x);
  if (graph === undefined) return undefined;
  for (let sweep = 0, work = 0; sweep < MOST_SWEEPS && work < MOST_WORK; sweep++, work += graph.size) {
    const operands = operandsOutside(graph);
    if (operands.length === 0) return sweep > 0 ? x : undefined;
    for (const operand of operands) {
      const slopes = gradientOf(graph, operand);
      work += slopes.length;
      raise(graph, operand, slopes, x);
    }
    if (x.every((value, i) => value === graph.values[i])) return undefined;
    graph.moveTo(x);
  }
  return undefined;
}

/** The first operand of each operation that has no finite value, although that operand has one of 0 or less. */
function operandsOutside(graph: Graph): number[] {
  const { values, variables, size } = graph;
  const operands: number[] = [];
  for (let node = variables + 1; node < size; node++) {
    if (Number.isFinite(values[node]) || graph.operationOf(node) === undefined) continue;
    const children = graph.childrenOf(node);
    if (values[children[0]] <= 0 && children.every((child) => Number.isFinite(values[child])))
      operands.push(children[0]);
  }
  return operands;
}

/** A node's slope in each variable that it reads. */
function gradientOf({ firstEdge, childOf, slopes, variables }: Graph, top: number): [place: number, slope: number][] {
  const below = new Set([top]);
  for (const node of below)
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) below.add(childOf[edge]);
  const weights = new Map([[top, 1]]);
  for (const node of [...below].sort((a, b) => b - a)) {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      weights.set(childOf[edge], (weights.get(childOf[edge]) ?? 0) + (weights.get(node) ?? 0) * slopes[edge]);
    }
  }
  return [...weights].filter(([node, slope]) => node < variables && slope !== 0 && Number.isFinite(slope));
}

/** Moves x so that the operand becomes positive, as far as its slopes at the graph's point tell. */
function raise({ system, values }: Graph, operand: number, gradient: [number, number][], x: Float64Array): void {
  const { lower, upper } = system;
  const value = gradient.reduce((sum, [i, slope]) => sum + slope * (x[i] - values[i]), values[operand]);
  if (value > 0) return;
  const movable = gradient.filter(([i, slope]) => (slope > 0 ? x[i] < upper[i] : x[i] > lower[i]));
  const terms = movable.reduce((sum, [i, slope]) => sum + Math.abs(slope * (x[i] || 1)), 0);
  const squares = movable.reduce((sum, [, slope]) => sum + slope * slope, 0);
  const length = (NUDGE * terms - (1 + OVERSHOOT) * value) / squares;
  // Only halfway to a bound, where the next logarithm would be undefined.
  for (const [i, slope] of movable)
    x[i] = Math.max((x[i] + lower[i]) / 2, Math.min((x[i] + upper[i]) / 2, x[i] + length * slope));
}
