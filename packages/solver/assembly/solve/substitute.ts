// Solves with the factors. The leaves' part of L and U is the matrix itself, so it is read in its own order.

import { substituteBordered } from "../bordered/substitute";
import { iterate } from "../iterate/bicgstab";
import * as at from "../layout";
import { addReal, real, realAt, setReal } from "../memory/arrays";
import { rowTimes, subtractRow } from "./products";
import { endOfRun, firstOfFrontRun, firstOfRun, shareFrontRows, shareRows } from "./runs";
import { substituteCore } from "./substitute-core";

export function substitute(rhs: usize, solution: usize): void {
  at.source = rhs;
  at.target = solution;
  shareRows(beginLeaves);
  shareFrontRows(reduceFrontRows);
  solveFronts(solution, false);
  shareRows(finishLeaves);
}

function beginLeaves(run: i32): void {
  const rhs = at.source;
  const solution = at.target;
  for (let row = firstOfRun(run), end = endOfRun(run); row < end; row += 2) {
    const product = f64x2.mul(v128.load(realAt(rhs, row)), v128.load(realAt(at.leafInverse, row)));
    v128.store(realAt(solution, row), product);
  }
}

function reduceFrontRows(run: i32): void {
  for (let index = firstOfFrontRun(run), end = firstOfFrontRun(run + 1); index < end; index++) {
    const row = at.frontRows[index];
    setReal(at.work, row, real(at.source, row) - rowTimes(row, at.target));
  }
}

function solveFronts(solution: usize, transposed: bool): void {
  at.target = solution;
  at.isTransposed = transposed;
  if (at.isBordered) substituteBordered();
  else if (at.iterationGoal >= 0) iterate(solution, transposed, at.iterationGoal);
  else substituteCore();
}

function finishLeaves(run: i32): void {
  const inverses = at.leafInverse;
  const solution = at.target;
  for (let row = firstOfRun(run), end = endOfRun(run); row < end; row++) {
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
