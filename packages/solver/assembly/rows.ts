import { int, real, setInt, setReal } from "./arrays";
import { NEGLIGIBLE, PERTURBATION, roomForDelays } from "./delays";
import * as at from "./layout";
import { FACTORED, NOT_FINITE, SINGULAR } from "./status";

const CORE = -2;

/** Scales the rows by the factors in `work`, gathers the diagonal, and takes or delays each leaf's pivot. */
export function loadRows(): i32 {
  const values = at.values;
  const rowStart = at.rowStart;
  memory.fill(at.delayedCounts, 0, at.frontCount << 2);
  memory.fill(at.firstDelayedLeaf, 0xff, at.frontCount << 2);
  for (let row = 0; row < at.order; row++) {
    const scale = real(at.work, row);
    const end = int(rowStart, row + 1);
    let pivot = real(at.diagonal, row);
    // The sum of absolute values stands in for the largest: it is cheaper, and it keeps a NaN.
    let size: f64 = 0;
    if (scale === 0) {
      for (let entry = int(rowStart, row); entry < end; entry++) setReal(values, entry, 0);
    } else {
      const own = int(at.diagonalEntry, row);
      if (own >= 0) {
        pivot += scale * real(values, own);
        setReal(values, own, 0);
        setReal(at.diagonal, row, pivot);
      }
      for (let entry = int(rowStart, row); entry < end; entry++) {
        const value = scale * real(values, entry);
        setReal(values, entry, value);
        size += abs(value);
      }
    }
    const total = size + abs(pivot);
    if (!(total <= f64.MAX_VALUE)) return NOT_FINITE;
    if (total < f64.MIN_NORMAL_VALUE) return SINGULAR;
    let inverse: f64 = 0;
    if (int(at.leafFront, row) !== CORE) {
      inverse = abs(pivot) > at.threshold * size ? 1 / pivot : delayLeaf(row, pivot, size);
    }
    setReal(at.leafInverse, row, inverse);
  }
  return FACTORED;
}

/** Hands a leaf with a small pivot to its front and returns 0 or, if that is full, the inverse to go on with. */
function delayLeaf(leaf: i32, pivot: f64, size: f64): f64 {
  const front = int(at.leafFront, leaf);
  if (roomForDelays(front) <= 0) return 1 / (abs(pivot) > NEGLIGIBLE * size ? pivot : PERTURBATION * size);
  setInt(at.nextDelayedLeaf, leaf, int(at.firstDelayedLeaf, front));
  setInt(at.firstDelayedLeaf, front, leaf);
  setInt(at.delayedCounts, front, int(at.delayedCounts, front) + 1);
  return 0;
}
