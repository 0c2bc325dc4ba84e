// The graph of the core once the leaves are eliminated, which joins the neighbours of each.
import { each } from "../each";
import { order } from "../layout";
import { minusOnes } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";
import { Lists, NO_LISTS } from "./lists";
import { columns, coreSize, LEAF, nodeOf, rows, unknownOf } from "./split";

/** The nodes that each unknown stands for: a leaf's neighbours, or else its own. */
export let nodesReached = NO_LISTS;

let graph = NO_LISTS;
let seenBy = NO_INTS;

export function coreGraph(): Lists {
  seenBy = minusOnes(coreSize);
  nodesReached = Lists.open(order);
  nodesReached.makeRoom(rows.total + coreSize);
  each(order, listReached);
  nodesReached.makeRoom(0);
  seenBy.reset(coreSize, -1);
  graph = Lists.open(coreSize);
  each(coreSize, listEdges);
  return graph;
}

function listReached(unknown: i32): void {
  const items = nodesReached.items;
  let end = nodesReached.total;
  if (nodeOf[unknown] !== LEAF) items[end++] = nodeOf[unknown];
  else {
    const inRow = rows.at(unknown);
    const inColumn = columns.at(unknown);
    for (let p = 0, length = rows.length(unknown); p < length; p++) {
      const node = nodeOf[inRow[p]];
      seenBy[node] = unknown;
      items[end++] = node;
    }
    for (let p = 0, length = columns.length(unknown); p < length; p++) {
      const node = nodeOf[inColumn[p]];
      if (seenBy[node] !== unknown) items[end++] = node;
    }
  }
  nodesReached.close(end);
}

function listEdges(node: i32): void {
  const unknown = unknownOf[node];
  const length = rows.length(unknown);
  const isSymmetric =
    length === columns.length(unknown) &&
    memory.compare(rows.at(unknown).address(0), columns.at(unknown).address(0), length << 2) === 0;
  graph.makeRoom(coreSize);
  seenBy[node] = node;
  const end = addEdges(node, columns, graph.total);
  graph.close(isSymmetric ? end : addEdges(node, rows, end));
}

/** Appends the new nodes that a node's row or column reaches, and returns the end of its list. */
function addEdges(node: i32, side: Lists, from: i32): i32 {
  const unknowns = side.at(unknownOf[node]);
  const start = nodesReached.start;
  const items = nodesReached.items;
  const edges = graph.items;
  const seen = seenBy;
  let end = from;
  for (let p = 0, length = side.length(unknownOf[node]); p < length; p++) {
    for (let q = start[unknowns[p]], last = start[unknowns[p] + 1]; q < last; q++) {
      const reached = items[q];
      if (seen[reached] === node) continue;
      seen[reached] = node;
      edges[end++] = reached;
    }
  }
  return end;
}
