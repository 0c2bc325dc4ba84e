// Finds a bordered block form: large blocks, such as commodities, that only a few linking nodes join.
// The blocks grow from the nodes of lowest degree. A node that would join many large ones is set aside.
import { each } from "../each";
import { ints, minusOnes, zeros } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";
import { Lists, NO_LISTS } from "./lists";
import { orderNodes } from "./order";

/** Within one network, a junction seldom joins more pieces than this that have `LARGE_BLOCK` nodes each. */
const MOST_JOINED = 4;
const LARGE_BLOCK = 12;

const LINKING = -2;

/** The sum of the linking nodes' degrees. */
export let linkingEdges = 0;

let graph = NO_LISTS;
let byDegree = NO_INTS;
/** A node nearer the root of its block, which is its own; or −1 until it is added; or LINKING. */
let joinedTo = NO_INTS;
let blockSize = NO_INTS;
let seenBy = NO_INTS;
let linkingCount = 0;
let blocks = NO_LISTS;

/** Returns how many linking nodes there are. */
export function findLinking(whole: Lists): i32 {
  const size = whole.count;
  graph = whole;
  const starts = zeros(size + 1);
  for (let node = 0; node < size; node++) starts.advance(whole.length(node) + 1, 1);
  starts.accumulate(size + 1);
  byDegree = ints(size);
  for (let node = 0; node < size; node++) byDegree[starts.advance(whole.length(node), 1)] = node;
  joinedTo = minusOnes(size);
  blockSize = ints(size);
  seenBy = minusOnes(size);
  linkingCount = 0;
  linkingEdges = 0;
  each(size, addNode);
  return linkingCount;
}

function addNode(index: i32): void {
  const node = byDegree[index];
  const others = graph.at(node);
  let large = 0;
  for (let p = 0, length = graph.length(node); p < length; p++) {
    if (joinedTo[others[p]] < 0) continue;
    const root = rootOf(others[p]);
    if (seenBy[root] !== node && blockSize[root] >= LARGE_BLOCK) large++;
    seenBy[root] = node;
  }
  if (large > MOST_JOINED) {
    joinedTo[node] = LINKING;
    linkingCount++;
    linkingEdges += graph.length(node);
    return;
  }
  joinedTo[node] = node;
  blockSize[node] = 1;
  for (let p = 0, length = graph.length(node); p < length; p++) {
    if (joinedTo[others[p]] >= 0) join(rootOf(node), rootOf(others[p]));
  }
}

function rootOf(start: i32): i32 {
  let node = start;
  for (; joinedTo[node] !== node; node = joinedTo[node]) joinedTo[node] = joinedTo[joinedTo[node]];
  return node;
}

function join(one: i32, other: i32): void {
  if (one === other) return;
  const kept = blockSize[one] > blockSize[other] ? one : other;
  blockSize[kept] = blockSize[one] + blockSize[other];
  joinedTo[one] = kept;
  joinedTo[other] = kept;
}

/** The same nodes, without the edges of the linking ones. */
export function withoutLinking(whole: Lists): Lists {
  blocks = Lists.open(whole.count);
  blocks.makeRoom(whole.total);
  each(whole.count, listBlockEdges);
  blocks.makeRoom(0);
  return blocks;
}

function listBlockEdges(node: i32): void {
  const others = graph.at(node);
  let end = blocks.total;
  for (let p = 0, length = joinedTo[node] === LINKING ? 0 : graph.length(node); p < length; p++) {
    if (joinedTo[others[p]] !== LINKING) blocks.items[end++] = others[p];
  }
  blocks.close(end);
}

/** An order for the blocks, with all the linking nodes as its last group. */
export function orderBlocks(separated: Lists): Lists {
  const mixed = orderNodes(separated);
  const order = Lists.open(separated.count);
  order.makeRoom(separated.count);
  for (let group = 0; group < mixed.count; group++) {
    if (joinedTo[mixed.at(group)[0]] !== LINKING) order.append(mixed.at(group), mixed.length(group));
  }
  let end = order.total;
  for (let node = 0; node < separated.count; node++) if (joinedTo[node] === LINKING) order.items[end++] = node;
  order.close(end);
  return order;
}
