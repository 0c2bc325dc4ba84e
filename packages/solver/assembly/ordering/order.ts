import { allot, ints, release, zeros } from "../memory/allocate";
import { Lists } from "./lists";
import { eliminateUpTo } from "./minimum-degree";
import { ELIMINATED, remainingGraph } from "./remaining-graph";

/** A node is dense if its degree exceeds both of these: a floor, and a multiple of the median. */
const DENSE_DEGREE = 48;
const DENSE_MULTIPLE = 4;

/**
 * A fill-reducing order, as groups of nodes that are eliminated together. Dense nodes would make minimum degree
 * quadratic, so each round postpones them, and the next orders the graph that is left.
 */
export function orderNodes(whole: Lists): Lists {
  const order = Lists.open(whole.count);
  order.makeRoom(whole.count);
  const names = ints(whole.count);
  for (let node = 0; node < whole.count; node++) names[node] = node;
  const scratch = allot(0);
  for (let graph = whole; order.total < whole.count; ) {
    const first = order.total;
    const roundScratch = allot(0);
    const dense = max(DENSE_DEGREE, DENSE_MULTIPLE * medianDegree(graph));
    eliminateUpTo(graph, dense, lowestDegreeAbove(graph, dense), order);
    release(roundScratch);
    const numbers = zeros(graph.count);
    for (let p = first; p < order.total; p++) {
      numbers[order.items[p]] = ELIMINATED;
      order.items[p] = names[order.items[p]];
    }
    let kept = 0;
    for (let node = 0; node < graph.count; node++) {
      if (numbers[node] === ELIMINATED) continue;
      names[kept] = names[node];
      numbers[node] = kept++;
    }
    if (kept > 0) graph = remainingGraph(graph, numbers, kept);
  }
  release(scratch);
  return order;
}

function medianDegree(graph: Lists): i32 {
  const counts = zeros(graph.count);
  for (let node = 0; node < graph.count; node++) counts.advance(graph.length(node), 1);
  let degree = 0;
  for (let passed = counts[0]; passed <= graph.count >> 1; passed += counts[degree]) degree++;
  return degree;
}

/** That of the sparsest dense node: past it, the others are no better as pivots. */
function lowestDegreeAbove(graph: Lists, dense: i32): i32 {
  let lowest = graph.count;
  for (let node = 0; node < graph.count; node++)
    if (graph.length(node) > dense) lowest = min(lowest, graph.length(node));
  return lowest;
}
