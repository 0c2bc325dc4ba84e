// Graphs whose nodes and edges stand for several of a finer graph's.
import { allot, ints, minusOnes } from "../../memory/allocate";
import { Ints } from "../../memory/ints";
import { Lists } from "../lists";

@unmanaged
export class Weighted {
  edges: Lists;
  /** One for each item of `edges`. */
  strength: Ints;
  weight: Ints;

  /** With room for so many nodes and items, and none yet. */
  static open(nodes: i32, items: i32): Weighted {
    const graph = changetype<Weighted>(allot(offsetof<Weighted>()));
    graph.strength = ints(items);
    graph.weight = ints(nodes);
    graph.edges = Lists.open(nodes);
    graph.edges.makeRoom(items);
    return graph;
  }
}

/** Pairs each node with the free neighbour that it is most strongly tied to. Writes each one's node in the result. */
export function coarsen(fine: Weighted, coarseOf: Ints): Weighted {
  const edges = fine.edges;
  const first = ints(edges.count);
  const second = ints(edges.count);
  let count = 0;
  coarseOf.reset(edges.count, -1);
  for (let node = 0; node < edges.count; node++) {
    if (coarseOf[node] >= 0) continue;
    first[count] = node;
    second[count] = strongestFree(fine, node, coarseOf);
    coarseOf[node] = count;
    coarseOf[second[count]] = count;
    count++;
  }
  const placeOf = minusOnes(count);
  const coarse = Weighted.open(count, edges.total);
  for (let node = 0; node < count; node++) {
    coarse.weight[node] = 0;
    const end = absorb(coarse, fine, first[node], coarse.edges.total, coarseOf, placeOf);
    coarse.edges.close(first[node] === second[node] ? end : absorb(coarse, fine, second[node], end, coarseOf, placeOf));
  }
  coarse.edges.makeRoom(0);
  return coarse;
}

/** For its weight, so that the pairs grow evenly. The node itself if no neighbour is free. */
function strongestFree(graph: Weighted, node: i32, coarseOf: Ints): i32 {
  let best = node;
  let strongest: f32 = 0;
  for (let p = graph.edges.start[node], end = graph.edges.start[node + 1]; p < end; p++) {
    const other = graph.edges.items[p];
    if (coarseOf[other] >= 0) continue;
    const tie = (graph.strength[p] as f32) / (graph.weight[other] as f32);
    if (tie <= strongest) continue;
    strongest = tie;
    best = other;
  }
  return best;
}

/** Adds a fine node to the coarse one whose list is open and ends at `from`. Returns the list's new end. */
function absorb(coarse: Weighted, fine: Weighted, member: i32, from: i32, coarseOf: Ints, placeOf: Ints): i32 {
  const node = coarse.edges.count;
  const start = coarse.edges.total;
  let end = from;
  coarse.weight.advance(node, fine.weight[member]);
  for (let p = fine.edges.start[member], last = fine.edges.start[member + 1]; p < last; p++) {
    const other = coarseOf[fine.edges.items[p]];
    if (other === node) continue;
    if (placeOf[other] < start) {
      placeOf[other] = end;
      coarse.edges.items[end] = other;
      coarse.strength[end++] = 0;
    }
    coarse.strength.advance(placeOf[other], fine.strength[p]);
  }
  return end;
}
