// The graph on the nodes that are kept, once all the others are eliminated.
import { each } from "../each";
import { ints, minusOnes } from "../memory/allocate";
import { Ints, NO_INTS } from "../memory/ints";
import { Lists, NO_LISTS, transpose } from "./lists";

export const ELIMINATED = -1;

let old = NO_LISTS;
let newNode = NO_INTS;
let keptCount = 0;
/** Each connected set of eliminated nodes joins its kept neighbours in a clique. Many share one, which is listed once. */
let cliques = NO_LISTS;
let cliqueByHash = NO_INTS;
let cliquesOf = NO_LISTS;
let reachedFrom = NO_INTS;
let pending = NO_INTS;
let seenBy = NO_INTS;
let result = NO_LISTS;

/** `numbers` holds ELIMINATED, or a kept node's new number; they rise from 0 up to `count`. */
export function remainingGraph(graph: Lists, numbers: Ints, count: i32): Lists {
  const size = graph.count;
  old = graph;
  newNode = numbers;
  keptCount = count;
  cliqueByHash = minusOnes(size);
  reachedFrom = minusOnes(size);
  pending = ints(size);
  seenBy = minusOnes(count);
  cliques = Lists.open(size);
  each(size, listClique);
  cliquesOf = transpose(cliques, count);
  seenBy.reset(count, -1);
  result = Lists.open(count);
  each(size, listEdges);
  return result;
}

function listClique(seed: i32): void {
  if (newNode[seed] !== ELIMINATED || reachedFrom[seed] >= 0) return;
  cliques.makeRoom(keptCount);
  let end = cliques.total;
  let hash: u32 = 0;
  reachedFrom[seed] = seed;
  pending[0] = seed;
  for (let waiting = 1; waiting > 0; ) {
    const node = pending[--waiting];
    const others = old.at(node);
    for (let p = 0, length = old.length(node); p < length; p++) {
      const other = others[p];
      if (reachedFrom[other] === seed) continue;
      reachedFrom[other] = seed;
      if (newNode[other] === ELIMINATED) pending[waiting++] = other;
      else {
        cliques.items[end++] = newNode[other];
        seenBy[newNode[other]] = seed;
        hash += (other + 1) * (other + 40503);
      }
    }
  }
  const bucket = (hash % (old.count as u32)) as i32;
  if (!isRepeatOf(cliqueByHash[bucket], end - cliques.total, seed)) cliqueByHash[bucket] = cliques.close(end);
}

function isRepeatOf(clique: i32, length: i32, seed: i32): bool {
  if (clique < 0 || cliques.length(clique) !== length) return false;
  const nodes = cliques.at(clique);
  for (let p = 0; p < length; p++) if (seenBy[nodes[p]] !== seed) return false;
  return true;
}

function listEdges(oldNode: i32): void {
  const node = newNode[oldNode];
  if (node === ELIMINATED) return;
  result.makeRoom(keptCount);
  const edges = result.items;
  let end = result.total;
  seenBy[node] = node;
  const others = old.at(oldNode);
  for (let p = 0, length = old.length(oldNode); p < length; p++) {
    const other = newNode[others[p]];
    if (other === ELIMINATED) continue;
    seenBy[other] = node;
    edges[end++] = other;
  }
  for (let index = 0; index < cliquesOf.length(node); index++) {
    const clique = cliquesOf.at(node)[index];
    const members = cliques.at(clique);
    for (let p = 0, length = cliques.length(clique); p < length; p++) {
      if (seenBy[members[p]] === node) continue;
      seenBy[members[p]] = node;
      edges[end++] = members[p];
    }
  }
  result.close(end);
}
