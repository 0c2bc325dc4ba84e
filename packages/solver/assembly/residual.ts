// The steps of iterative refinement.
import { addReal, int, real, setReal } from "./arrays";
import * as at from "./layout";
import { rowTimes, subtractRow } from "./substitute";

/** Writes rhs − A·x, or rhs − Aᵀ·x, and returns its largest entry as a share of the largest in rhs. */
export function findResidual(rhs: usize, x: usize, residual: usize, transposed: bool): f64 {
  const order = at.order;
  if (transposed) {
    memory.copy(residual, rhs, (order as usize) << 3);
    for (let row = 0; row < order; row++) subtractRow(row, real(x, row), residual);
  }
  let largest: f64 = 0;
  let scale: f64 = 0;
  for (let row = 0; row < order; row++) {
    const given = real(rhs, row);
    const rest = transposed ? real(residual, row) : given - rowTimes(row, x);
    const value = rest - real(at.diagonal, row) * real(x, row);
    setReal(residual, row, value);
    if (!(abs(value) <= largest)) {
      if (!(abs(value) <= f64.MAX_VALUE)) return f64.POSITIVE_INFINITY;
      largest = abs(value);
    }
    if (abs(given) > scale) scale = abs(given);
  }
  return largest === 0 ? 0 : largest / scale;
}

/** The largest term of A·x, or of Aᵀ·x, as a share of the largest entry in rhs: the scale of the rounding error. */
export function largestTerm(rhs: usize, x: usize, transposed: bool): f64 {
  let largest: f64 = 0;
  let scale: f64 = 0;
  for (let row = 0; row < at.order; row++) {
    largest = max(largest, abs(real(at.diagonal, row) * real(x, row)));
    scale = max(scale, abs(real(rhs, row)));
    for (let entry = int(at.rowStart, row), end = int(at.rowStart, row + 1); entry < end; entry++) {
      const term = abs(real(at.values, entry) * real(x, transposed ? row : int(at.columns, entry)));
      if (term > largest) largest = term;
    }
  }
  return largest / scale;
}

export function addVector(to: usize, from: usize): void {
  for (let row = 0; row < at.order; row++) addReal(to, row, real(from, row));
}
