// Solves with the factors. The leaves' part of L and U is the matrix itself, so it is read in its own order.

import { iterate } from "../iterate/bicgstab";
import * as at from "../layout";
import { addReal, real, realAt, setReal } from "../memory/arrays";
import { rowTimes, subtractRow } from "./products";
import { substituteCore } from "./substitute-core";

/** Long loops are cut into calls, because an engine switches to optimised code only between calls. */
const ROWS_PER_CALL = 4096;

export function substitute(rhs: usize, solution: usize): void {
  for (let row = 0; row < at.order; row += 2) {
    const product = f64x2.mul(v128.load(realAt(rhs, row)), v128.load(realAt(at.leafInverse, row)));
    v128.store(realAt(solution, row), product);
  }
  for (let index = 0; index < at.frontRowCount; index++) {
    const row = at.frontRows[index];
    setReal(at.work, row, real(rhs, row) - rowTimes(row, solution));
  }
  solveFronts(solution, false);
  for (let row = 0; row < at.order; row += ROWS_PER_CALL) {
    finishLeaves(row, min(at.order, row + ROWS_PER_CALL), solution);
  }
}

function solveFronts(solution: usize, transposed: bool): void {
  if (at.iterationGoal < 0) substituteCore(solution, transposed);
  else iterate(solution, transposed, at.iterationGoal);
}

function finishLeaves(firstRow: i32, endRow: i32, solution: usize): void {
  const inverses = at.leafInverse;
  for (let row = firstRow; row < endRow; row++) {
    if (real(inverses, row) !== 0) addReal(solution, row, -inline.always(rowTimes(row, solution)));
  }
}

export function substituteTransposed(rhs: usize, solution: usize): void {
  const order = at.order;
  const inverses = at.leafInverse;
  memory.copy(at.work, rhs, (order as usize) << 3);
  for (let row = 0; row < order; row++) {
    if (real(inverses, row) !== 0) subtractRow(row, real(rhs, row), at.work);
  }
  solveFronts(solution, true);
  for (let row = 0; row < order; row++) {
    if (real(inverses, row) === 0) subtractRow(row, real(solution, row), at.work);
  }
  for (let row = 0; row < order; row++) {
    if (real(inverses, row) !== 0) setReal(solution, row, real(at.work, row) * real(inverses, row));
  }
}
