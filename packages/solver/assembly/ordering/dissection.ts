// George's nested dissection, for networks that repeat over periods or fill a space. A separator is one level of a
// breadth-first search from a far node. Minimum degree orders the small domains that the separators leave.
import { allot, ints, release, zeros } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";
import { Lists, NO_LISTS } from "./lists";
import { eliminateUpTo } from "./minimum-degree";

/** A piece with no more nodes than this is a domain. */
const DOMAIN = 100;
/** A separator leaves at least this share of its piece on either side. */
const LEAST_SIDE: f64 = 0.15;
/** A node with more neighbours than this, times the root of the graph's size, would short-circuit every search. */
const HUB_DEGREE: f64 = 4;

let graph = NO_LISTS;
/** In the order of their finding, which is the reverse of their elimination. */
let separators = NO_LISTS;
let isSeparator = NO_INTS;
/** Every piece is a range of `nodes`. `pieces` is a stack of their starts and ends. */
let nodes = NO_INTS;
let pieces = NO_INTS;
let pieceCount = 0;
let queue = NO_INTS;
let level = NO_INTS;
let reachedIn = NO_INTS;
let search = 0;

export function dissect(whole: Lists): Lists {
  const size = whole.count;
  const order = Lists.open(size);
  order.makeRoom(size);
  graph = whole;
  separators = Lists.open(size + 1);
  separators.makeRoom(size);
  isSeparator = zeros(size);
  findSeparators();
  eliminateUpTo(whole, size, size, order, isSeparator);
  for (let index = separators.count - 1; index >= 0; index--) {
    if (separators.length(index) > 0) order.append(separators.at(index), separators.length(index));
  }
  release(separators.start.address(0));
  return order;
}

function findSeparators(): void {
  const size = graph.count;
  const scratch = allot(0);
  nodes = ints(size);
  pieces = ints(2 * (size / DOMAIN + 1));
  queue = ints(size);
  level = ints(size);
  reachedIn = zeros(size);
  search = 0;
  let end = 0;
  for (let node = 0; node < size; node++) {
    nodes[node] = node;
    if ((graph.length(node) as f64) > HUB_DEGREE * sqrt(size as f64)) separators.items[end++] = node;
  }
  separate(end, 0, size);
  while (pieceCount > 0) {
    pieceCount--;
    cut(pieces[2 * pieceCount], pieces[2 * pieceCount + 1]);
  }
  release(scratch);
}

/** Closes the separator that ends at `separatorEnd`, and stacks the connected pieces that it leaves of a range. */
function separate(separatorEnd: i32, first: i32, end: i32): void {
  for (let p = separators.total; p < separatorEnd; p++) isSeparator[separators.items[p]] = 1;
  separators.close(separatorEnd);
  search++;
  let filled = first;
  for (let p = first; p < end; p++) {
    if (isSeparator[nodes[p]] || reachedIn[nodes[p]] === search) continue;
    const start = filled;
    filled = spread(nodes[p], start);
    if (filled - start <= DOMAIN) continue;
    pieces[2 * pieceCount] = start;
    pieces[2 * pieceCount++ + 1] = filled;
  }
  memory.copy(nodes.address(first), queue.address(first), (filled - first) << 2);
}

/** Writes a seed's piece to `queue` from `start` on, level by level, and returns its end. */
function spread(seed: i32, start: i32): i32 {
  let end = start + 1;
  queue[start] = seed;
  reachedIn[seed] = search;
  level[seed] = 0;
  for (let head = start; head < end; head++) {
    const node = queue[head];
    const others = graph.at(node);
    for (let p = 0, length = graph.length(node); p < length; p++) {
      const other = others[p];
      if (reachedIn[other] === search || isSeparator[other]) continue;
      reachedIn[other] = search;
      level[other] = level[node] + 1;
      queue[end++] = other;
    }
  }
  return end;
}

/** Takes the level that is thinnest for the pairs of nodes that it parts. A piece that has none stays whole. */
function cut(first: i32, end: i32): void {
  search++;
  spread(nodes[end - 1], first);
  search++;
  spread(queue[end - 1], first);
  let best = -1;
  let lowest = f64.POSITIVE_INFINITY;
  for (let start = first, stop = first; start < end; start = stop) {
    let width = 0;
    for (; stop < end && level[queue[stop]] === level[queue[start]]; stop++) width += leadsOn(queue[stop]) as i32;
    const before = (stop - width - first) as f64;
    const after = (end - stop) as f64;
    const cost = (width as f64) / (before * after);
    if (min(before, after) < LEAST_SIDE * ((end - first) as f64) || cost >= lowest) continue;
    lowest = cost;
    best = start;
  }
  if (best < 0) return;
  let separatorEnd = separators.total;
  for (let p = best; level[queue[p]] === level[queue[best]]; p++) {
    if (leadsOn(queue[p])) separators.items[separatorEnd++] = queue[p];
  }
  separate(separatorEnd, first, end);
}

/** Whether a node has a neighbour in the next level. */
function leadsOn(node: i32): bool {
  const others = graph.at(node);
  for (let p = 0, length = graph.length(node); p < length; p++) {
    if (level[others[p]] > level[node] && !isSeparator[others[p]]) return true;
  }
  return false;
}
