// The steps of iterative refinement. A residual is measured by its largest entry, as a share of the largest in rhs.

import * as at from "../layout";
import { addReal, real, realAt, setReal } from "../memory/arrays";
import { rowTimes, subtractRow } from "./products";
import { endOfRun, firstOfFrontRun, firstOfRun, shareFrontRows, shareRows } from "./runs";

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

function measure(largest: f64): f64 {
  const scale = largestEntry(at.rhs);
  if (!(largest <= f64.MAX_VALUE) || Number.isNaN(scale)) return f64.POSITIVE_INFINITY;
  return largest === 0 ? 0 : largest / scale;
}

/** Writes rhs − A·x, or rhs − Aᵀ·x, to `residual`, and returns its measure. */
export function findResidual(transposed: bool): f64 {
  if (transposed) {
    for (let row = 0; row < at.order; row++) setReal(at.residual, row, lessDiagonal(row));
    for (let row = 0; row < at.order; row++) subtractRow(row, rowFactor(row) * real(at.x, row), at.residual);
  } else shareRows(findResidualOfRun);
  return measure(largestEntry(at.residual));
}

function lessDiagonal(row: i32): f64 {
  return real(at.rhs, row) - real(at.diagonal, row) * real(at.x, row);
}

function findResidualOfRun(run: i32): void {
  for (let row = firstOfRun(run), end = endOfRun(run); row < end; row++) {
    const rest = real(at.rhs, row) - rowFactor(row) * inline.always(rowTimes(row, at.x));
    setReal(at.residual, row, rest - real(at.diagonal, row) * real(at.x, row));
  }
}

/**
 * The measure of rhs − A·x straight after `substitute`, which has just solved each leaf's row for its unknown.
 * Infinite if a leaf's pivot was replaced, since its row then does not hold.
 */
export function frontResidual(): f64 {
  if (at.hasPerturbedLeaf || Number.isNaN(largestEntry(at.x))) return f64.POSITIVE_INFINITY;
  shareFrontRows(findFrontResidualOfRun);
  let largest: f64 = 0;
  for (let index = 0; index < at.frontRowCount; index++) largest = max(largest, abs(real(at.residual, index)));
  return measure(largest);
}

function findFrontResidualOfRun(run: i32): void {
  for (let index = firstOfFrontRun(run), end = firstOfFrontRun(run + 1); index < end; index++) {
    const row = at.frontRows[index];
    setReal(at.residual, index, real(at.rhs, row) - rowTimes(row, at.x) - real(at.diagonal, row) * real(at.x, row));
  }
}

/** The measure of the terms of A·x, or of Aᵀ·x: the scale of the rounding error. */
export function largestTerm(transposed: bool): f64 {
  const x = at.x;
  let largest: f64 = 0;
  for (let row = 0; row < at.order; row++) {
    const factor = rowFactor(row);
    largest = max(largest, abs(real(at.diagonal, row) * real(x, row)));
    for (let entry = at.rowStart[row], end = at.rowStart[row + 1]; entry < end; entry++) {
      const term = abs(factor * real(at.values, entry) * real(x, transposed ? row : at.columns[entry]));
      if (term > largest) largest = term;
    }
  }
  return measure(largest);
}

export function addVector(to: usize, from: usize): void {
  for (let row = 0; row < at.order; row++) addReal(to, row, real(from, row));
}
