// Cuts the tree of fronts into the parts that parts.ts describes.
import * as at from "../layout";
import { allot, release } from "../memory/allocate";
import { addReal, real } from "../memory/arrays";
import { PART_BYTES, partAt } from "../parts";

/** A subtree with more than this share of all the work is cut up, or the threads would not be evenly busy. */
const MOST_SHARE: f64 = 0.15;
/** Small subtrees are gathered until they have this share. */
const USUAL_SHARE: f64 = 1.0 / 32;
/** A run of subtrees with less than this share stays in the trunk. */
const LEAST_SHARE: f64 = 1.0 / 128;
const MOST_BRANCHES = 129;
/** Less work than this, in flops, is not worth cutting up. */
const LEAST_WORK: f64 = 2e7;
/** What a place of a front, and one of a leaf's record, cost in flops of the dense kernel. */
const PLACE_COST: f64 = 12;
const RECORD_COST: f64 = 20;

export function divideIntoParts(): void {
  at.parts = allot(PART_BYTES * (MOST_BRANCHES + 1));
  at.branchCount = 0;
  const fronts = at.isBordered ? at.frontCount - 1 : at.frontCount;
  const subtreeWork = allot((fronts as u64) << 3);
  memory.fill(subtreeWork, 0, fronts << 3);
  let total: f64 = 0;
  for (let front = 0; front < fronts; front++) {
    total += workOf(front);
    addReal(subtreeWork, front, workOf(front));
    if (at.parents[front] >= 0) addReal(subtreeWork, at.parents[front], real(subtreeWork, front));
  }
  // The blocks of a bordered form stay whole, and all lie in branches.
  if (at.isBordered) cutBranches(fronts, subtreeWork, total, f64.POSITIVE_INFINITY, 0);
  else if (total >= LEAST_WORK) cutBranches(fronts, subtreeWork, total, MOST_SHARE * total, LEAST_SHARE * total);
  release(subtreeWork);
  partAt(at.branchCount).firstFront = 0;
  partAt(at.branchCount).endFront = at.frontCount;
}

function workOf(front: i32): f64 {
  const size = (at.nodeStart[front + 1] - at.nodeStart[front]) as f64;
  const border = size - (at.pivotCounts[front] as f64);
  const records = (at.leafStart[front + 1] - at.leafStart[front]) as f64;
  return (2 * (size * size * size - border * border * border)) / 3 + PLACE_COST * size * size + RECORD_COST * records;
}

/** A front whose subtree has more work than `most` belongs to the trunk. */
function cutBranches(fronts: i32, subtreeWork: usize, total: f64, most: f64, least: f64): void {
  let first = 0;
  let work: f64 = 0;
  for (let front = 0; front <= fronts; front++) {
    if (front === fronts || real(subtreeWork, front) > most) {
      if (work > least) addBranch(first, front);
    } else {
      if (at.parents[front] >= 0 && real(subtreeWork, at.parents[front]) <= most) continue;
      work += real(subtreeWork, front);
      if (work < USUAL_SHARE * total) continue;
      addBranch(first, front + 1);
    }
    first = front + 1;
    work = 0;
  }
}

function addBranch(firstFront: i32, endFront: i32): void {
  const branch = partAt(at.branchCount++);
  branch.firstFront = firstFront;
  branch.endFront = endFront;
}
