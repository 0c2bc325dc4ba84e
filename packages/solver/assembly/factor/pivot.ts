// Threshold pivoting along rows, which no scaling of the rows can mislead.

import { columnPlace, diagonalThreshold } from "../layout";
import { copyQuad, int, QUAD, real, setReal, subtractQuad } from "../memory/arrays";
import { NEGLIGIBLE, PERTURBATION } from "./delays";
import * as open from "./front";

export const TAKEN = 0;
export const TOO_SMALL = 1;
export const EMPTY_ROW = 2;

/**
 * Tries to make the row at `place` the next pivot row of the panel that began at `start`. A pivot must exceed `share`
 * of the row's largest entry; a negligible `share` always gets one. The front is unchanged unless the pivot is taken.
 * A row with no entry as large as `least` is given one.
 */
export function tryPivot(start: i32, place: i32, share: f64, least: f64): i32 {
  const row = open.pivotRows + open.stride * (place - start);
  eliminateEarlier(row, start, place);
  const found = largestEntry(row, place);
  const largest = max(found, least);
  if (!(largest >= f64.MIN_NORMAL_VALUE && largest <= f64.MAX_VALUE)) return EMPTY_ROW;
  let column = columnPlace[int(open.rowIds, place)];
  // A delayed row's own column may have been eliminated in an earlier front, which leaves its place stale.
  const hasDiagonal =
    column >= place && column < open.summed && int(open.columnIds, column) === int(open.rowIds, place);
  if (found < least) {
    if (!hasDiagonal && share > NEGLIGIBLE) return TOO_SMALL;
    if (!hasDiagonal) column = bestSummedColumn(row, place);
    setReal(row, column, copysign(least, real(row, column)));
  } else if (!(hasDiagonal && abs(real(row, column)) >= diagonalThreshold * largest)) {
    column = bestSummedColumn(row, place);
    if (!(abs(real(row, column)) > max(share, NEGLIGIBLE) * largest)) {
      if (share > NEGLIGIBLE) return TOO_SMALL;
      setReal(row, column, PERTURBATION * largest);
    }
  }
  if (column !== place) open.swapColumns(start, place, column);
  const inverse = 1 / real(row, place);
  setReal(open.inverses, place - start, inverse);
  setReal(row, place, 0);
  const factor = f64x2.splat(inverse);
  for (let pair = row + quadOffset(place), end = row + open.width; pair < end; pair += 16) {
    v128.store(pair, f64x2.mul(factor, v128.load(pair)));
  }
  return TAKEN;
}

function quadOffset(place: i32): usize {
  return ((place & ~3) as usize) << 3;
}

/** Copies the front's row to `row`, less the panel's earlier pivot rows. */
function eliminateEarlier(row: usize, start: i32, place: i32): void {
  const width = open.width;
  const source = open.rowAt(place);
  for (let offset = quadOffset(start); offset < width; offset += QUAD) copyQuad(row + offset, source + offset);
  for (let column = start & ~3; column < start; column++) setReal(row, column, 0);
  for (let pivot = start, earlier = open.pivotRows; pivot < place; pivot++, earlier += open.stride) {
    const multiplier = real(row, pivot);
    if (multiplier === 0) continue;
    setReal(row, pivot, 0);
    const factor = f64x2.splat(multiplier);
    for (let offset = quadOffset(pivot); offset < width; offset += QUAD) {
      subtractQuad(row + offset, earlier + offset, factor);
    }
  }
}

function largestEntry(row: usize, place: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (let quad = row + quadOffset(place), end = row + open.width; quad < end; quad += QUAD) {
    low = f64x2.pmax(low, f64x2.abs(v128.load(quad)));
    high = f64x2.pmax(high, f64x2.abs(v128.load(quad, 16)));
  }
  low = f64x2.pmax(low, high);
  return max(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1));
}

function bestSummedColumn(row: usize, place: i32): i32 {
  let best = place;
  let largest: f64 = 0;
  for (let column = place; column < open.summed; column++) {
    const size = abs(real(row, column));
    if (size > largest) {
      largest = size;
      best = column;
    }
  }
  return best;
}
