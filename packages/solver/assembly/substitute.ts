// Solves with the factors. The leaves' part of L and U is the matrix itself, so it is read in its own order.
import { addReal, int, real, setReal } from "./arrays";
import * as at from "./layout";
import { substituteCore } from "./substitute-core";

/** The off-diagonal part of a row, times a vector. */
export function rowTimes(row: i32, vector: usize): f64 {
  const values = at.values;
  const columns = at.columns;
  const end = int(at.rowStart, row + 1);
  let entry = int(at.rowStart, row);
  let even: f64 = 0;
  let odd: f64 = 0;
  for (; entry + 1 < end; entry += 2) {
    even += real(values, entry) * real(vector, int(columns, entry));
    odd += real(values, entry + 1) * real(vector, int(columns, entry + 1));
  }
  if (entry < end) even += real(values, entry) * real(vector, int(columns, entry));
  return even + odd;
}

/** Subtracts a multiple of the off-diagonal part of a row from a vector. */
export function subtractRow(row: i32, multiple: f64, vector: usize): void {
  for (let entry = int(at.rowStart, row), end = int(at.rowStart, row + 1); entry < end; entry++) {
    addReal(vector, int(at.columns, entry), -multiple * real(at.values, entry));
  }
}

export function substitute(rhs: usize, solution: usize): void {
  const order = at.order;
  const inverses = at.leafInverse;
  for (let row = 0; row < order; row++) setReal(solution, row, real(rhs, row) * real(inverses, row));
  for (let row = 0; row < order; row++) {
    if (real(inverses, row) === 0) setReal(at.work, row, real(rhs, row) - rowTimes(row, solution));
  }
  substituteCore(solution, false);
  for (let row = 0; row < order; row++) {
    const inverse = real(inverses, row);
    if (inverse !== 0) setReal(solution, row, (real(rhs, row) - rowTimes(row, solution)) * inverse);
  }
}

export function substituteTransposed(rhs: usize, solution: usize): void {
  const order = at.order;
  const inverses = at.leafInverse;
  memory.copy(at.work, rhs, (order as usize) << 3);
  for (let row = 0; row < order; row++) {
    if (real(inverses, row) !== 0) subtractRow(row, real(rhs, row) * real(inverses, row), at.work);
  }
  substituteCore(solution, true);
  for (let row = 0; row < order; row++) {
    if (real(inverses, row) === 0) subtractRow(row, real(solution, row), at.work);
  }
  for (let row = 0; row < order; row++) {
    if (real(inverses, row) !== 0) setReal(solution, row, real(at.work, row) * real(inverses, row));
  }
}
