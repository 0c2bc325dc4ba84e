// The steps of iterative refinement. A residual is measured by its largest entry, as a share of the largest in rhs.

import * as at from "../layout";
import { addReal, real, realAt, setReal } from "../memory/arrays";
import { rowTimes, subtractRow } from "./products";

/** What a stored row must be multiplied by to give the row of A. */
function rowFactor(row: i32): f64 {
  const inverse = real(at.leafInverse, row);
  return inverse === 0 ? 1 : 1 / inverse;
}

/** NaN if any entry is not finite. */
export function largestEntry(vector: usize): f64 {
  let largest = f64x2.splat(abs(real(vector, max(0, at.order - 1))));
  let faults = f64x2.sub(largest, largest);
  for (let pair = vector, end = realAt(vector, at.order & ~1); pair < end; pair += 16) {
    const sizes = f64x2.abs(v128.load(pair));
    largest = f64x2.pmax(largest, sizes);
    faults = v128.or(faults, f64x2.sub(sizes, sizes));
  }
  largest = f64x2.add(largest, faults);
  return at.order === 0 ? 0 : max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

function share(largest: f64, rhs: usize): f64 {
  const scale = largestEntry(rhs);
  if (!(largest <= f64.MAX_VALUE) || Number.isNaN(scale)) return f64.POSITIVE_INFINITY;
  return largest === 0 ? 0 : largest / scale;
}

/** Writes rhs − A·x, or rhs − Aᵀ·x, and returns its measure. */
export function findResidual(rhs: usize, x: usize, residual: usize, transposed: bool): f64 {
  const order = at.order;
  if (transposed) {
    memory.copy(residual, rhs, (order as usize) << 3);
    for (let row = 0; row < order; row++) subtractRow(row, rowFactor(row) * real(x, row), residual);
  }
  for (let row = 0; row < order; row++) {
    const rest = transposed ? real(residual, row) : real(rhs, row) - rowFactor(row) * rowTimes(row, x);
    setReal(residual, row, rest - real(at.diagonal, row) * real(x, row));
  }
  return share(largestEntry(residual), rhs);
}

/**
 * The measure of rhs − A·x straight after `substitute`, which has just solved each leaf's row for its unknown.
 * Infinite if a leaf's pivot was replaced, since its row then does not hold.
 */
export function frontResidual(rhs: usize, x: usize): f64 {
  if (at.hasPerturbedLeaf || Number.isNaN(largestEntry(x))) return f64.POSITIVE_INFINITY;
  let largest: f64 = 0;
  for (let index = 0; index < at.frontRowCount; index++) {
    const row = at.frontRows[index];
    largest = max(largest, abs(real(rhs, row) - rowTimes(row, x) - real(at.diagonal, row) * real(x, row)));
  }
  return share(largest, rhs);
}

/** The measure of the terms of A·x, or of Aᵀ·x: the scale of the rounding error. */
export function largestTerm(rhs: usize, x: usize, transposed: bool): f64 {
  let largest: f64 = 0;
  for (let row = 0; row < at.order; row++) {
    const factor = rowFactor(row);
    largest = max(largest, abs(real(at.diagonal, row) * real(x, row)));
    for (let entry = at.rowStart[row], end = at.rowStart[row + 1]; entry < end; entry++) {
      const term = abs(factor * real(at.values, entry) * real(x, transposed ? row : at.columns[entry]));
      if (term > largest) largest = term;
    }
  }
  return share(largest, rhs);
}

export function addVector(to: usize, from: usize): void {
  for (let row = 0; row < at.order; row++) addReal(to, row, real(from, row));
}
