// Numbers the fronts, children before parents and each subtree in one run, and lists their unknowns.
import { each } from "../each";
import * as at from "../layout";
import { ints, lasting, minusOnes, zeros } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";
import { Lists, NO_LISTS } from "../ordering/lists";
import { coreSize, unknownOf } from "../ordering/split";
import { border, borderSize, mergedInto, NONE, parentGroup, pivotCount } from "./front-tree";
import { sort } from "./sort";

/** The front that eliminates each node of the core. */
export let frontOfNode = NO_INTS;

let groups = NO_LISTS;
/** For a group that heads a front, the front's number. */
let numbers = NO_INTS;
let cursors = NO_INTS;

/** Writes `parents`, `pivotCounts`, `nodeStart` and, for now among the scratch, `nodes`. */
export function writeFrontTables(order: Lists): void {
  groups = order;
  const count = numberFronts();
  at.frontCount = count;
  at.parents = lasting(count);
  at.pivotCounts = lasting(count);
  at.nodeStart = lasting(count + 1).reset(1, 0);
  for (let group = 0; group < order.count; group++) {
    if (mergedInto[group] !== NONE) continue;
    at.parents[numbers[group]] = parentGroup[group] === NONE ? NONE : numbers[headOf(parentGroup[group])];
    at.pivotCounts[numbers[group]] = pivotCount[group];
    at.nodeStart[numbers[group] + 1] = pivotCount[group] + borderSize[group];
  }
  at.nodes = ints(at.nodeStart.accumulate(count + 1));
  frontOfNode = ints(coreSize);
  cursors = zeros(count);
  each(order.count, listUnknowns);
}

function headOf(group: i32): i32 {
  let head = group;
  while (mergedInto[head] !== NONE) head = mergedInto[head];
  for (let passed = group; passed !== head; ) {
    const next = mergedInto[passed];
    mergedInto[passed] = head;
    passed = next;
  }
  return head;
}

/** Returns their count. */
function numberFronts(): i32 {
  const count = groups.count;
  // A merged sibling may head a front that precedes its own children, so the tree is walked, not scanned.
  const firstChild = minusOnes(count + 1);
  const nextSibling = ints(count);
  const root = count;
  for (let group = count - 1; group >= 0; group--) {
    if (mergedInto[group] !== NONE) continue;
    const parent = parentGroup[group] === NONE ? root : headOf(parentGroup[group]);
    nextSibling[group] = firstChild[parent];
    firstChild[parent] = group;
  }
  numbers = ints(count);
  const path = ints(count + 1);
  let numbered = 0;
  path[0] = root;
  for (let depth = 0; depth > 0 || firstChild[root] !== NONE; ) {
    const child = firstChild[path[depth]];
    if (child === NONE) numbers[path[depth--]] = numbered++;
    else {
      firstChild[path[depth]] = nextSibling[child];
      path[++depth] = child;
    }
  }
  return numbered;
}

function listUnknowns(group: i32): void {
  const front = numbers[headOf(group)];
  const unknowns = at.nodes.from(at.nodeStart[front]);
  for (let p = 0; p < groups.length(group); p++) {
    const node = groups.at(group)[p];
    unknowns[cursors.advance(front, 1)] = unknownOf[node];
    frontOfNode[node] = front;
  }
  if (mergedInto[group] !== NONE) return;
  const ranks = border(group);
  sort(ranks, borderSize[group]);
  for (let p = 0; p < borderSize[group]; p++) unknowns[pivotCount[group] + p] = unknownOf[groups.items[ranks[p]]];
}
