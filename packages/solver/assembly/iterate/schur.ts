// The matrix that is left on the front rows once the leaves are eliminated, never formed, and divided by its diagonal.
// Its vectors have an entry for each of `frontRows`.
import { nextRecord, pairsOf } from "../factor/leaves";
import * as at from "../layout";
import { addReal, int, real, setReal } from "../memory/arrays";
import { rowTimes, subtractRow } from "../solve/products";
import { leafEntry } from "./links";

/** Writes `schurDiagonal`, for a matrix that was loaded with no leaf delayed. False if any of it is zero. */
export function findSchurDiagonal(): bool {
  const sums = at.work;
  for (let index = 0; index < at.frontRowCount; index++) {
    setReal(sums, at.frontRows[index], real(at.diagonal, at.frontRows[index]));
  }
  const end = at.leafRecords.address(at.leafStart[at.frontCount]);
  for (let record = at.leafRecords.address(0); record < end; record = nextRecord(record)) subtractLeaf(record, sums);
  for (let index = 0; index < at.frontRowCount; index++) {
    const sum = real(sums, at.frontRows[index]);
    if (!(abs(sum) >= f64.MIN_NORMAL_VALUE)) return false;
    setReal(at.schurDiagonal, index, sum);
  }
  return true;
}

function subtractLeaf(record: usize, sums: usize): void {
  for (let pair = pairsOf(record); pair < nextRecord(record); pair += 8) {
    const row = int(pair, 1);
    addReal(sums, row, -real(at.values, int(pair, 0)) * leafEntry(record, row));
  }
}

export function multiply(vector: usize, product: usize, transposed: bool): void {
  const whole = at.spread;
  const rows = at.frontRows;
  if (transposed) {
    memory.fill(whole, 0, (at.order as usize) << 3);
    for (let index = 0; index < at.frontRowCount; index++) subtractRow(rows[index], -real(vector, index), whole);
  } else for (let index = 0; index < at.frontRowCount; index++) setReal(whole, rows[index], real(vector, index));
  for (let row = 0; row < at.order; row++) {
    if (real(at.leafInverse, row) === 0) continue;
    if (transposed) subtractRow(row, real(whole, row), whole);
    else setReal(whole, row, -inline.always(rowTimes(row, whole)));
  }
  for (let index = 0; index < at.frontRowCount; index++) {
    const row = rows[index];
    const others = transposed ? real(whole, row) : rowTimes(row, whole);
    setReal(product, index, (real(at.diagonal, row) * real(vector, index) + others) / real(at.schurDiagonal, index));
  }
}
