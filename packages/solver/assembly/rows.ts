// Loads the matrix, a few rows at a time while they are in the cache, and takes or delays each leaf's pivot.
import { int, real, realAt, setInt, setReal } from "./arrays";
import { NEGLIGIBLE, PERTURBATION, roomForDelays } from "./delays";
import * as at from "./layout";
import { FACTORED, NOT_FINITE, SINGULAR } from "./status";

const CORE = -2;

// These last until the solves, so they lie in memory, which the host may swap out, and not in variables.
const FRONT_ROW_COUNT: usize = 8;
const HAS_PERTURBED_LEAF: usize = 12;

/** How many rows are listed in `frontRows`: all but those of eliminated leaves. */
export function frontRowCount(): i32 {
  return load<i32>(FRONT_ROW_COUNT);
}

export function hasPerturbedLeaf(): bool {
  return load<bool>(HAS_PERTURBED_LEAF);
}

export function beginLoading(): void {
  store<i32>(FRONT_ROW_COUNT, 0);
  store<bool>(HAS_PERTURBED_LEAF, false);
  memory.fill(at.delayedCounts, 0, at.frontCount << 2);
  memory.fill(at.firstDelayedLeaf, 0xff, at.frontCount << 2);
}

/** The rows' entries, with any on the diagonal, lie in `values` from the first row's start on, and close up in place. */
export function loadRows(firstRow: i32, endRow: i32, scales: usize): i32 {
  const rowStart = at.rowStart;
  let to = realAt(at.values, int(rowStart, firstRow));
  let from = to;
  let listed = frontRowCount();
  for (let row = firstRow; row < endRow; row++) {
    const scale = real(scales, row);
    const count = int(rowStart, row + 1) - int(rowStart, row);
    const own = int(at.diagonalPlace, row);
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
    if (int(at.leafFront, row) !== CORE) {
      inverse = abs(pivot) > at.threshold * size ? 1 / pivot : delayLeaf(row, pivot, size);
    }
    setReal(at.leafInverse, row, inverse);
    if (inverse === 0) setInt(at.frontRows, listed++, row);
    else for (let entry = 0; entry < count; entry++) setReal(to, entry, inverse * real(to, entry));
    to = realAt(to, count);
    from = realAt(from, own < 0 ? count : count + 1);
  }
  store<i32>(FRONT_ROW_COUNT, listed);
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
  const front = int(at.leafFront, leaf);
  if (roomForDelays(front) <= 0) {
    if (abs(pivot) > NEGLIGIBLE * size) return 1 / pivot;
    store<bool>(HAS_PERTURBED_LEAF, true);
    return 1 / (PERTURBATION * size);
  }
  setInt(at.nextDelayedLeaf, leaf, int(at.firstDelayedLeaf, front));
  setInt(at.firstDelayedLeaf, front, leaf);
  setInt(at.delayedCounts, front, int(at.delayedCounts, front) + 1);
  return 0;
}
