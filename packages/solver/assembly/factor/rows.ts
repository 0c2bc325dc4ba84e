// Loads the matrix, a few rows at a time while they are in the cache, and takes or delays each leaf's pivot.

import { each, SEATS } from "../each";
import * as at from "../layout";
import { allot } from "../memory/allocate";
import { real, realAt, setReal } from "../memory/arrays";
import { FACTORED, NOT_FINITE, SINGULAR } from "../status";
import { NEGLIGIBLE, PERTURBATION, roomForDelays } from "./delays";

/** src/linear/kernel-passes.ts holds the same number. */
const ROWS_PER_LOAD = 512;

export function allotStaging(): void {
  let most = 0;
  for (let row = 0; row < at.order; row += ROWS_PER_LOAD) {
    const end = min(at.order, row + ROWS_PER_LOAD);
    most = max(most, at.rowStart[end] - at.rowStart[row] + 3 * (end - row));
  }
  at.stagingBytes = (most as usize) << 3;
  at.staging = allot((at.stagingBytes as u64) * (at.order > ROWS_PER_LOAD ? SEATS : 1));
}

export function stagingOf(thread: i32): usize {
  return at.staging + at.stagingBytes * thread;
}

/** `staged` holds the rows' scales, then what they add to the diagonal, and then their entries. */
export function loadRows(firstRow: i32, endRow: i32, staged: usize): i32 {
  const rowStart = at.rowStart;
  const rows = endRow - firstRow;
  let to = realAt(at.values, rowStart[firstRow]);
  let from = realAt(staged, 2 * rows);
  for (let row = firstRow; row < endRow; row++) {
    const scale = real(staged, row - firstRow);
    const count = rowStart[row + 1] - rowStart[row];
    const own = at.diagonalPlace[row];
    let pivot = real(staged, rows + row - firstRow);
    // The sum of absolute values stands in for the largest: it is cheaper, and it keeps a NaN.
    let size: f64 = 0;
    if (scale === 0) for (let entry = 0; entry < count; entry++) setReal(to, entry, 0);
    else if (own < 0) size = inline.always(scaleEntries(to, from, count, scale));
    else {
      pivot += scale * real(from, own);
      size = inline.always(scaleEntries(to, from, own, scale));
      size += inline.always(scaleEntries(realAt(to, own), realAt(from, own + 1), count - own, scale));
    }
    const total = size + abs(pivot);
    if (!(total <= f64.MAX_VALUE)) return NOT_FINITE;
    if (total < f64.MIN_NORMAL_VALUE) return SINGULAR;
    setReal(at.diagonal, row, pivot);
    if (at.leafFront[row] !== at.CORE && abs(pivot) > at.threshold * size) {
      inline.always(eliminateLeaf(row, to, count, 1 / pivot));
    } else setReal(at.leafInverse, row, 0);
    to = realAt(to, count);
    from = realAt(from, own < 0 ? count : count + 1);
  }
  return FACTORED;
}

function scaleEntries(to: usize, from: usize, count: i32, scale: f64): f64 {
  let size: f64 = 0;
  for (let entry = 0; entry < count; entry++) {
    const value = scale * real(from, entry);
    setReal(to, entry, value);
    size += abs(value);
  }
  return size;
}

function eliminateLeaf(leaf: i32, entries: usize, count: i32, inverse: f64): void {
  setReal(at.leafInverse, leaf, inverse);
  for (let entry = 0; entry < count; entry++) setReal(entries, entry, inverse * real(entries, entry));
}

/** Once all rows are loaded, lists those that the fronts will eliminate. */
export function finishLoading(): void {
  at.frontRowCount = 0;
  at.hasPerturbedLeaf = false;
  at.delayedCounts.reset(at.frontCount, 0);
  at.firstDelayedLeaf.reset(at.frontCount, -1);
  each((at.order + ROWS_PER_LOAD - 1) / ROWS_PER_LOAD, listFrontRows);
}

function listFrontRows(run: i32): void {
  const inverses = at.leafInverse;
  for (let row = run * ROWS_PER_LOAD, end = min(at.order, row + ROWS_PER_LOAD); row < end; row++) {
    if (real(inverses, row) !== 0) continue;
    if (at.leafFront[row] === at.CORE || tryToDelay(row)) at.frontRows[at.frontRowCount++] = row;
    else forceLeaf(row);
  }
}

/** Hands a leaf with a small pivot to its front, unless that is full. */
function tryToDelay(leaf: i32): bool {
  const front = at.leafFront[leaf];
  if (at.spareDelays < 0 || roomForDelays(front) <= 0) return false;
  at.nextDelayedLeaf[leaf] = at.firstDelayedLeaf[front];
  at.firstDelayedLeaf[front] = leaf;
  at.delayedCounts.advance(front, 1);
  return true;
}

function forceLeaf(leaf: i32): void {
  const entries = realAt(at.values, at.rowStart[leaf]);
  const count = at.rowStart[leaf + 1] - at.rowStart[leaf];
  const size = scaleEntries(entries, entries, count, 1);
  const pivot = real(at.diagonal, leaf);
  const isNegligible = !(abs(pivot) > NEGLIGIBLE * size);
  if (isNegligible) at.hasPerturbedLeaf = true;
  eliminateLeaf(leaf, entries, count, 1 / (isNegligible ? PERTURBATION * size : pivot));
}
