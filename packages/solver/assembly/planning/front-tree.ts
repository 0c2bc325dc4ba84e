// The assembly tree. A front is a dense matrix in which some pivots are eliminated. Each group of the order begins as
// one, and small fronts merge into larger ones where that saves time. Nodes go by their rank in the order.
import { each } from "../each";
import { ints, minusOnes } from "../memory/allocate";
import { Ints, NO_INTS } from "../memory/ints";
import { Lists, NO_LISTS } from "../ordering/lists";
import * as union from "./border-union";
import { sort } from "./sort";

/** Fronts merge freely up to the kernel's panel of pivots. */
const PANEL = 64;
/** The fixed cost of a front, in the units of `cost`. */
const FRONT_OVERHEAD: f64 = 400;

export const NONE = -1;

export let pivotCount = NO_INTS;
/** A front's border holds the later nodes that its pivots reach, in no order. */
export let borderSize = NO_INTS;
/** The front that each was merged into, or NONE. */
export let mergedInto = NO_INTS;
/** The group that eliminates the first node of each border, or NONE. It may since have been merged. */
export let parentGroup = NO_INTS;
/** How many entries L and U have, without the zeros that merging adds. */
export let factorEntries: f64 = 0;

let borderStart = NO_INTS;
let graph = NO_LISTS;
let groups = NO_LISTS;
let rankOf = NO_INTS;
let groupOfRank = NO_INTS;
let firstChild = NO_INTS;
let nextSibling = NO_INTS;
let children = NO_INTS;

export function border(front: i32): Ints {
  return union.borders.from(borderStart[front]);
}

export function buildFrontTree(core: Lists, order: Lists): void {
  const count = order.count;
  factorEntries = 0;
  graph = core;
  groups = order;
  rankOf = ints(core.count);
  groupOfRank = ints(core.count);
  for (let group = 0; group < count; group++) {
    for (let rank = order.start[group]; rank < order.start[group + 1]; rank++) {
      rankOf[order.items[rank]] = rank;
      groupOfRank[rank] = group;
    }
  }
  pivotCount = ints(count);
  borderStart = ints(count);
  borderSize = ints(count);
  mergedInto = minusOnes(count);
  parentGroup = minusOnes(count);
  firstChild = minusOnes(count);
  nextSibling = ints(count);
  children = ints(count);
  union.prepare(core.count);
  each(count, addFront);
  union.finish();
}

/** Sums a function of each front's numbers of pivots and of other unknowns. */
export function sumOverFronts(term: (pivots: f64, others: f64) => f64): f64 {
  let sum: f64 = 0;
  for (let front = 0; front < groups.count; front++) {
    if (mergedInto[front] === NONE) sum += term(pivotCount[front], borderSize[front]);
  }
  return sum;
}

function addFront(front: i32): void {
  union.begin(groups.start[front + 1]);
  for (let p = 0; p < groups.length(front); p++) {
    const node = groups.at(front)[p];
    union.add(graph.at(node), graph.length(node), rankOf);
  }
  let count = 0;
  for (let child = firstChild[front]; child !== NONE; child = nextSibling[child]) {
    union.add(border(child), borderSize[child]);
    children[count++] = child;
  }
  if (union.size > 0) {
    const parent = groupOfRank[union.lowest()];
    parentGroup[front] = parent;
    nextSibling[front] = firstChild[parent];
    firstChild[parent] = front;
  }
  pivotCount[front] = groups.length(front);
  borderSize[front] = union.size;
  borderStart[front] = union.keep();
  factorEntries += (groups.length(front) as f64) * ((groups.length(front) + 2 * union.size) as f64);
  if (count >= 3) count = mergeSiblings(count);
  sort(children, count, borderSize);
  for (let index = 0; index < count; index++) adopt(front, children[index]);
}

/** The work of clearing, packing and passing on a front. Its arithmetic hardly depends on merging, as zeros are skipped. */
function cost(pivots: f64, others: f64): f64 {
  const size = pivots + others;
  return FRONT_OVERHEAD + 0.25 * size * size + others * others + 3 * pivots * size;
}

function isWorthMerging(first: i32, second: i32, mergedBorder: i32): bool {
  const apart = cost(pivotCount[first], borderSize[first]) + cost(pivotCount[second], borderSize[second]);
  return cost(pivotCount[first] + pivotCount[second], mergedBorder) < apart;
}

/** A wide border takes more pivots, or the blocks that wait for the parent would outweigh the factors. */
function fitsOnePanel(first: i32, second: i32): bool {
  return pivotCount[first] + pivotCount[second] <= max(PANEL, borderSize[second] / 3);
}

/**
 * Children that share most of a border become one front, whose update is of high rank and is passed on once.
 * Returns how many are left.
 */
function mergeSiblings(count: i32): i32 {
  sort(children, count, borderSize);
  let left = 1;
  for (let index = 1; index < count; index++) {
    if (!tryToMerge(children[left - 1], children[index])) children[left++] = children[index];
  }
  return left;
}

function tryToMerge(kept: i32, other: i32): bool {
  if (!fitsOnePanel(other, kept)) return false;
  union.begin(0);
  union.add(border(kept), borderSize[kept]);
  union.add(border(other), borderSize[other]);
  if (!isWorthMerging(kept, other, union.size)) return false;
  if (union.size > borderSize[kept]) {
    borderSize[kept] = union.size;
    borderStart[kept] = union.keep();
  }
  absorb(kept, other);
  return true;
}

function adopt(parent: i32, child: i32): void {
  const addsFewZeros = 5 * borderSize[child] >= 4 * (pivotCount[parent] + borderSize[parent]);
  if ((addsFewZeros || fitsOnePanel(child, parent)) && isWorthMerging(child, parent, borderSize[parent])) {
    absorb(parent, child);
  }
}

function absorb(kept: i32, other: i32): void {
  pivotCount.advance(kept, pivotCount[other]);
  mergedInto[other] = kept;
}
