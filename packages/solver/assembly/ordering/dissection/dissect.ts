// George's nested dissection, for networks that repeat over periods or fill a space.
// Minimum degree orders the small domains that the separators leave.
import { allot, ints, release, zeros } from "../../memory/allocate";
import { NO_INTS } from "../../memory/ints";
import { Lists, NO_LISTS } from "../lists";
import { eliminateUpTo } from "../minimum-degree";
import { SEPARATOR } from "./refine";
import { findSeparator } from "./separator";
import { Weighted } from "./weighted";

/** A piece with no more nodes than this is a domain. */
const DOMAIN = 100;
/** A separator's cost times its piece's size, if it takes a fifth of the nodes and halves the rest. */
const WORST_COST: f64 = 1.25;
/** The first separators cost most of the flops, so only about this many pieces are worth coarsening. */
const COARSENED_PIECES = 64;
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
let placeInPiece = NO_INTS;
let reachedIn = NO_INTS;
let search = 0;

/** NO_LISTS if there is no separator to be had. */
export function dissect(whole: Lists): Lists {
  const size = whole.count;
  const order = Lists.open(size);
  order.makeRoom(size);
  graph = whole;
  separators = Lists.open(size + 1);
  separators.makeRoom(size);
  isSeparator = zeros(size);
  findSeparators();
  if (separators.total === 0) return NO_LISTS;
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
  placeInPiece = ints(size);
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

/** Writes a seed's piece to `queue` from `start` on, and returns its end. */
function spread(seed: i32, start: i32): i32 {
  let end = start + 1;
  queue[start] = seed;
  reachedIn[seed] = search;
  for (let head = start; head < end; head++) {
    const node = queue[head];
    const others = graph.at(node);
    for (let p = 0, length = graph.length(node); p < length; p++) {
      const other = others[p];
      if (reachedIn[other] === search || isSeparator[other]) continue;
      reachedIn[other] = search;
      queue[end++] = other;
    }
  }
  return end;
}

/** A piece that has no small separator, as in a random network, stays whole. */
function cut(first: i32, end: i32): void {
  const scratch = allot(0);
  const part = ints(end - first);
  const mayCoarsen = end - first > graph.count / COARSENED_PIECES;
  if (findSeparator(pieceOf(first, end), part, mayCoarsen) * ((end - first) as f64) < WORST_COST) {
    let separatorEnd = separators.total;
    for (let p = first; p < end; p++) if (part[p - first] === SEPARATOR) separators.items[separatorEnd++] = nodes[p];
    separate(separatorEnd, first, end);
  }
  release(scratch);
}

function pieceOf(first: i32, end: i32): Weighted {
  let items = 0;
  for (let p = first; p < end; p++) {
    placeInPiece[nodes[p]] = p - first;
    items += graph.length(nodes[p]);
  }
  const piece = Weighted.open(end - first, items);
  for (let p = first; p < end; p++) {
    const others = graph.at(nodes[p]);
    let listEnd = piece.edges.total;
    for (let q = 0, length = graph.length(nodes[p]); q < length; q++) {
      if (isSeparator[others[q]]) continue;
      piece.strength[listEnd] = 1;
      piece.edges.items[listEnd++] = placeInPiece[others[q]];
    }
    piece.weight[piece.edges.close(listEnd)] = 1;
  }
  return piece;
}
