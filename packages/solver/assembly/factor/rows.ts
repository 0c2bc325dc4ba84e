// Loads the matrix, a few rows at a time while they are in the cache, and takes or delays each leaf's pivot.

import * as at from "../layout";
import { real, realAt, setReal } from "../memory/arrays";
import { FACTORED, NOT_FINITE, SINGULAR } from "../status";
import { NEGLIGIBLE, PERTURBATION, roomForDelays } from "./delays";

export function rowAddress(row: i32): usize {
  return realAt(at.values, at.rowStart[row]);
}

export function beginLoading(): void {
  at.frontRowCount = 0;
  at.hasPerturbedLeaf = false;
  at.delayedCounts.reset(at.frontCount, 0);
  at.firstDelayedLeaf.reset(at.frontCount, -1);
}

/** The rows' entries, with any on the diagonal, lie in `values` from the first row's start on, and close up in place. */
export function loadRows(firstRow: i32, endRow: i32, scales: usize): i32 {
  const rowStart = at.rowStart;
  let to = rowAddress(firstRow);
  let from = to;
  for (let row = firstRow; row < endRow; row++) {
    const scale = real(scales, row);
    const count = rowStart[row + 1] - rowStart[row];
    const own = at.diagonalPlace[row];
    let pivot = real(at.diagonal, row);
    // The sum of absolute values stands in for the largest: it is cheaper, and it keeps a NaN.
    let size: f64 = 0;
    if (scale === 0) memory.fill(to, 0, count << 3);
    else if (own < 0) size = inline.always(scaleEntries(to, from, count, scale));
    else {
      pivot += scale * real(from, own);
      setReal(at.diagonal, row, pivot);
      size = inline.always(scaleEntries(to, from, own, scale));
      size += inline.always(scaleEntries(realAt(to, own), realAt(from, own + 1), count - own, scale));
    }
    const total = size + abs(pivot);
    if (!(total <= f64.MAX_VALUE)) return NOT_FINITE;
    if (total < f64.MIN_NORMAL_VALUE) return SINGULAR;
    let inverse: f64 = 0;
    if (at.leafFront[row] !== at.CORE) {
      inverse = abs(pivot) > at.threshold * size ? 1 / pivot : delayLeaf(row, pivot, size);
    }
    setReal(at.leafInverse, row, inverse);
    if (inverse === 0) at.frontRows[at.frontRowCount++] = row;
    else for (let entry = 0; entry < count; entry++) setReal(to, entry, inverse * real(to, entry));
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

/** Hands a leaf with a small pivot to its front and returns 0 or, if that is full, the inverse to go on with. */
function delayLeaf(leaf: i32, pivot: f64, size: f64): f64 {
  const front = at.leafFront[leaf];
  if (at.spareDelays < 0 || roomForDelays(front) <= 0) {
    if (abs(pivot) > NEGLIGIBLE * size) return 1 / pivot;
    at.hasPerturbedLeaf = true;
    return 1 / (PERTURBATION * size);
  }
  at.nextDelayedLeaf[leaf] = at.firstDelayedLeaf[front];
  at.firstDelayedLeaf[front] = leaf;
  at.delayedCounts[front] = at.delayedCounts[front] + 1;
  return 0;
}
