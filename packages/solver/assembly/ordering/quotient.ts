// The quotient graph of minimum degree. Eliminating a node leaves an element: the clique of its neighbours. Nodes with
// equal neighbourhoods merge into one of greater weight, and leave as one group.
import { ints, zeros } from "../memory/allocate";
import { Ints, NO_INTS } from "../memory/ints";
import { Lists } from "./lists";

export let size = 0;
/** A node's list holds its elements and then its neighbours. It never grows, so it stays in place. */
export let start = NO_INTS;
export let lists = NO_INTS;
export let elementCount = NO_INTS;
export let length = NO_INTS;
/** How many nodes each stands for; 0 once it is merged or eliminated. */
export let weight = NO_INTS;
/** Rings of merged nodes. */
export let nextMember = NO_INTS;

/** A node with more than `denseDegree` neighbours, or that `isKept` marks, gets no list. */
export function begin(graph: Lists, denseDegree: i32, isKept: Ints): void {
  size = graph.count;
  start = ints(size);
  elementCount = zeros(size);
  length = ints(size);
  weight = ints(size);
  nextMember = ints(size);
  let total = 0;
  for (let node = 0; node < size; node++) {
    start[node] = total;
    length[node] = isKept !== NO_INTS && isKept[node] ? denseDegree + 1 : graph.length(node);
    weight[node] = 1;
    nextMember[node] = node;
    if (length[node] <= denseDegree) total += length[node];
  }
  lists = ints(total);
  for (let node = 0; node < size; node++) {
    if (length[node] <= denseDegree)
      memory.copy(lists.address(start[node]), graph.at(node).address(0), length[node] << 2);
  }
}

export function merge(kept: i32, other: i32): void {
  const next = nextMember[kept];
  nextMember[kept] = nextMember[other];
  nextMember[other] = next;
  weight[other] = 0;
}
