import { type Graph, ListBuilder, type Lists } from "./lists.ts";
import { MinimumDegree } from "./minimum-degree.ts";
import type { Pool } from "./pool.ts";
import { remainingGraph } from "./remaining-graph.ts";

/** A node is dense if its degree exceeds both of these: a floor, and a multiple of the median. */
const DENSE_DEGREE = 48;
const DENSE_MULTIPLE = 4;

/**
 * A fill-reducing order, as groups of nodes that are eliminated together. Dense nodes would make minimum degree
 * quadratic, so each round postpones them, and the next orders the graph that is left.
 */
export function orderNodes(whole: Graph, pool: Pool): Lists {
  const size = whole.start.length - 1;
  const order = new ListBuilder(size, size);
  let graph = whole;
  let names = new Int32Array(size).map((_, node) => node);
  while (names.length > 0) {
    const { postponed, lowestDegree } = findDenseNodes(graph);
    const groups = new MinimumDegree(graph, postponed, pool).eliminateUpTo(lowestDegree);
    const isOrdered = new Uint8Array(names.length);
    const offset = order.length;
    for (let p = 0; p < groups.length; p++) {
      order.items[offset + p] = names[groups.items[p]];
      isOrdered[groups.items[p]] = 1;
    }
    for (let group = 1; group <= groups.count; group++) order.close(offset + groups.start[group]);
    if (order.length === size) break;
    const kept = names.map((_, node) => node).filter((node) => !isOrdered[node]);
    graph = remainingGraph(graph, kept);
    names = kept.map((node) => names[node]);
  }
  return order.finish();
}

/** `lowestDegree` is that of the sparsest dense node: past it, the others are no better as pivots. */
function findDenseNodes({ start }: Graph): { postponed: Uint8Array; lowestDegree: number } {
  const degrees = start.subarray(1).map((end, node) => end - start[node]);
  const limit = Math.max(DENSE_DEGREE, DENSE_MULTIPLE * degrees.toSorted()[degrees.length >> 1]);
  const postponed = new Uint8Array(degrees.length);
  let lowestDegree = degrees.length;
  for (let node = 0; node < degrees.length; node++) {
    if (degrees[node] <= limit) continue;
    postponed[node] = 1;
    lowestDegree = Math.min(lowestDegree, degrees[node]);
  }
  return { postponed, lowestDegree };
}
