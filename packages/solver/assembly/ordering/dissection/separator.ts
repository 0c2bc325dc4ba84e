// Finds a small separator of a connected graph, in two ways. A level of a breadth-first search from a far node suits a
// regular mesh. Elsewhere it is better to separate a coarser graph, as Karypis and Kumar do. Both are then refined.
import { allot, ints, release, zeros } from "../../memory/allocate";
import { Ints } from "../../memory/ints";
import { Lists } from "../lists";
import { costOf, refine, SEPARATOR } from "./refine";
import { coarsen, Weighted } from "./weighted";

const COARSEST = 40;
/** Coarsening ends when it keeps more than this share of the nodes, as around a hub. */
const SLOWEST_COARSENING: f64 = 0.85;

/** Writes each node's part, and returns their cost, which is infinite if the graph has no separator. */
export function findSeparator(graph: Weighted, part: Ints, mayCoarsen: bool): f64 {
  const size = graph.edges.count;
  const scratch = allot(0);
  cutAtLevel(graph, part);
  let cost = refine(graph, part);
  if (mayCoarsen && size > COARSEST) {
    const projected = ints(size);
    const other = separateCoarser(graph, projected);
    if (other < cost) memory.copy(part.address(0), projected.address(0), size << 2);
    cost = min(cost, other);
  }
  release(scratch);
  return cost;
}

function separateCoarser(graph: Weighted, part: Ints): f64 {
  const size = graph.edges.count;
  const coarseOf = ints(size);
  const coarse = coarsen(graph, coarseOf);
  const coarsePart = ints(coarse.edges.count);
  findSeparator(coarse, coarsePart, (coarse.edges.count as f64) < SLOWEST_COARSENING * (size as f64));
  for (let node = 0; node < size; node++) part[node] = coarsePart[coarseOf[node]];
  return refine(graph, part);
}

function cutAtLevel(graph: Weighted, part: Ints): void {
  const size = graph.edges.count;
  const level = ints(size);
  const queue = ints(size);
  search(graph.edges, size - 1, level, queue);
  search(graph.edges, queue[size - 1], level, queue);
  const weights = zeros(level[queue[size - 1]] + 1);
  let after = 0;
  for (let node = 0; node < size; node++) {
    weights.advance(level[node], graph.weight[node]);
    after += graph.weight[node];
  }
  let best = 0;
  let lowest = f64.POSITIVE_INFINITY;
  for (let cut = 0, before = 0; after > 0; before += weights[cut++]) {
    after -= weights[cut];
    if (!(costOf(weights[cut], before, after) < lowest)) continue;
    lowest = costOf(weights[cut], before, after);
    best = cut;
  }
  for (let node = 0; node < size; node++) part[node] = level[node] === best ? SEPARATOR : ((level[node] > best) as i32);
}

function search(edges: Lists, seed: i32, level: Ints, queue: Ints): void {
  level.reset(edges.count, -1)[seed] = 0;
  queue[0] = seed;
  for (let head = 0, end = 1; head < end; head++) {
    const node = queue[head];
    const others = edges.at(node);
    for (let p = 0, length = edges.length(node); p < length; p++) {
      if (level[others[p]] >= 0) continue;
      level[others[p]] = level[node] + 1;
      queue[end++] = others[p];
    }
  }
}
