// Adds the updates of a front's leaves to it. layout.ts describes a leaf's record.

import * as at from "../layout";
import { int, real, realAt } from "../memory/arrays";
import { addEntry } from "./assemble";
import * as open from "./front";

export function rowCount(record: usize): i32 {
  return load<u16>(record, 4);
}

export function pairsOf(record: usize): usize {
  return record + 8 + 4 * rowCount(record);
}

export function nextRecord(record: usize): usize {
  return pairsOf(record) + 8 * (load<u16>(record, 6) as i32);
}

/** The delayed leaves are the front's unknowns before `delayedEnd`, in the reverse of their records' order. */
export function addLeaves(front: i32, delayedEnd: i32): void {
  const end = at.leafRecords.address(at.leafStart[front + 1]);
  let record = at.leafRecords.address(at.leafStart[front]);
  prefetch(record, end);
  for (let place = delayedEnd - 1; place >= at.pivotCounts[front]; place--) {
    const leaf = int(open.rowIds, place);
    const first = record;
    while (int(record, 0) !== at.rowStart[leaf]) record = nextRecord(record);
    subtractUpdates(first, record);
    for (let index = 0; index < rowCount(record); index++) addEntry(int(record, 0) + index, leaf);
    for (let pair = pairsOf(record); pair < nextRecord(record); pair += 8) addEntry(int(pair, 0), int(pair, 1));
    record = nextRecord(record);
  }
  subtractUpdates(record, end);
}

/**
 * A front's leaves lie scattered in the matrix, and WebAssembly has no instruction to prefetch. This loop does so little
 * that many of its loads are under way at once.
 */
function prefetch(first: usize, end: usize): void {
  const values = at.values;
  let bits = 0;
  for (let record = first; record < end; ) {
    const next = inline.always(nextRecord(record));
    bits ^= load<i32>(realAt(values, int(record, 0)));
    for (let pair = pairsOf(record); pair < next; pair += 8) bits ^= load<i32>(realAt(values, int(pair, 0)));
    record = next;
  }
  // The loads would be dropped if nothing used them. The masks are written before they are read.
  store<i32>(open.reachMasks, bits);
}

/** Subtracts each leaf's column times its row, with up to three entries of the row held in registers. */
function subtractUpdates(first: usize, end: usize): void {
  const values = at.values;
  const rowPlace = at.rowPlace;
  const columnPlace = at.columnPlace;
  const matrix = open.matrix;
  const stride = open.stride;
  for (let record = first; record < end; ) {
    const pairs = pairsOf(record);
    const next = nextRecord(record);
    let row = realAt(values, int(record, 0));
    for (let column = record + 8; column < pairs; column += 12, row += 24) {
      const hasSecond = column + 4 < pairs;
      const hasThird = column + 8 < pairs;
      const to0 = realAt(matrix, columnPlace[int(column, 0)]);
      const to1 = hasSecond ? realAt(matrix, columnPlace[int(column, 1)]) : 0;
      const to2 = hasThird ? realAt(matrix, columnPlace[int(column, 2)]) : 0;
      const value0 = real(row, 0);
      const value1 = real(row, 1);
      const value2 = real(row, 2);
      for (let pair = pairs; pair < next; pair += 8) {
        const factor = real(values, int(pair, 0));
        const offset = stride * rowPlace[int(pair, 1)];
        store<f64>(to0 + offset, load<f64>(to0 + offset) - factor * value0);
        if (hasSecond) store<f64>(to1 + offset, load<f64>(to1 + offset) - factor * value1);
        if (hasThird) store<f64>(to2 + offset, load<f64>(to2 + offset) - factor * value2);
      }
    }
    record = next;
  }
}
