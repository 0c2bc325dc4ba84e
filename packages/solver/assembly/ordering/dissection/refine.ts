// Thins a separator, after Fiduccia and Mattheyses. A node leaves it for one side, and its neighbours on the other side
// take its place. Moves that do not pay are made too, since they may lead to some that do, and are undone if not.
import { allot, ints, release } from "../../memory/allocate";
import { Ints, NO_INTS } from "../../memory/ints";
import { Weighted } from "./weighted";

/** A node's part is side 0, side 1 or this. */
export const SEPARATOR = 2;

/** A sweep ends after this many moves that have not improved on its best. */
const PATIENCE = 40;
const MOST_SWEEPS = 8;
/** A move is chosen among this many of the nodes that joined last, or a wide separator would take quadratic time. */
const CANDIDATES = 400;

let graph = changetype<Weighted>(0);
let part = NO_INTS;
/** The weight of each part. */
let totals = NO_INTS;
/** The separator's nodes, and for each node the weight that its move would draw in. */
let members = NO_INTS;
let memberCount = 0;
let drawn = NO_INTS;
/** The nodes that have changed their part in this sweep, in order. */
let changes = NO_INTS;
let changeCount = 0;

/** The separator's weight for each pair of nodes that it parts. */
export function costOf(separator: f64, one: f64, other: f64): f64 {
  return (separator + 1) / (one * other);
}

/** Improves the parts in place, and returns their cost. */
export function refine(whole: Weighted, parts: Ints): f64 {
  const size = whole.edges.count;
  const scratch = allot(0);
  graph = whole;
  part = parts;
  totals = ints(3).reset(3, 0);
  members = ints(size);
  drawn = ints(size);
  changes = ints(2 * size);
  for (let node = 0; node < size; node++) totals.advance(part[node], whole.weight[node]);
  let side = totals[0] < totals[1] ? 0 : 1;
  for (let sweeps = 0, idle = 0; sweeps < MOST_SWEEPS && idle < 2; sweeps++, side ^= 1)
    idle = sweep(side) ? 0 : idle + 1;
  const reached = cost();
  release(scratch);
  return reached;
}

function cost(): f64 {
  return costOf(totals[SEPARATOR], totals[0], totals[1]);
}

/** Moves nodes to one side only. Says whether that has gained anything. */
function sweep(side: i32): bool {
  let lowest = cost();
  let kept = 0;
  memberCount = 0;
  changeCount = 0;
  for (let node = 0; node < graph.edges.count; node++) if (part[node] === SEPARATOR) enlist(node, side ^ 1);
  for (let idle = 0; idle < PATIENCE && memberCount > 0; idle++) {
    move(takeBest(), side);
    if (!(cost() < lowest)) continue;
    lowest = cost();
    kept = changeCount;
    idle = 0;
  }
  while (changeCount > kept) {
    const node = changes[--changeCount];
    assign(node, part[node] === side ? SEPARATOR : side ^ 1);
  }
  return kept > 0;
}

function enlist(node: i32, far: i32): void {
  const others = graph.edges.at(node);
  let weight = 0;
  for (let p = 0, length = graph.edges.length(node); p < length; p++) {
    if (part[others[p]] === far) weight += graph.weight[others[p]];
  }
  drawn[node] = weight;
  members[memberCount++] = node;
}

function takeBest(): i32 {
  let best = 0;
  let highest = i32.MIN_VALUE;
  for (let index = memberCount - 1; index >= max(0, memberCount - CANDIDATES); index--) {
    const gain = graph.weight[members[index]] - drawn[members[index]];
    if (gain <= highest) continue;
    highest = gain;
    best = index;
  }
  const node = members[best];
  members[best] = members[--memberCount];
  return node;
}

function move(node: i32, side: i32): void {
  const edges = graph.edges;
  assign(node, side);
  changes[changeCount++] = node;
  for (let p = edges.start[node]; p < edges.start[node + 1]; p++) {
    const other = edges.items[p];
    if (part[other] !== (side ^ 1)) continue;
    assign(other, SEPARATOR);
    changes[changeCount++] = other;
    for (let q = edges.start[other]; q < edges.start[other + 1]; q++)
      drawn.advance(edges.items[q], -graph.weight[other]);
    enlist(other, side ^ 1);
  }
}

function assign(node: i32, to: i32): void {
  totals.advance(part[node], -graph.weight[node]);
  totals.advance(to, graph.weight[node]);
  part[node] = to;
}
