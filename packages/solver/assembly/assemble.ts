// Adds the matrix's own entries to the open front.
import { addReal, int, real } from "./arrays";
import * as open from "./front";
import * as at from "./layout";

/** Places the front's own pivots, then its delayed leaves, and its border last. Returns the first free place. */
export function placeUnknowns(front: i32): i32 {
  const first = int(at.nodeStart, front);
  const pivots = int(at.pivotCounts, front);
  const count = int(at.nodeStart, front + 1) - first;
  for (let index = 0; index < count; index++) {
    const unknown = int(at.nodes, first + index);
    if (index < pivots) placePivot(index, unknown);
    else {
      open.placeRow(index - pivots + open.summed, unknown);
      open.placeColumn(index - pivots + open.summed, unknown);
    }
  }
  let place = pivots;
  for (let leaf = int(at.firstDelayedLeaf, front); leaf >= 0; leaf = int(at.nextDelayedLeaf, leaf)) {
    placePivot(place++, leaf);
  }
  return place;
}

function placePivot(place: i32, unknown: i32): void {
  open.placeRow(place, unknown);
  open.placeColumn(place, unknown);
  addReal(open.rowAt(place), place, real(at.diagonal, unknown));
}

export function addEntry(entry: i32, row: i32): void {
  const column = int(at.columnPlace, int(at.columns, entry));
  addReal(open.rowAt(int(at.rowPlace, row)), column, real(at.values, entry));
}

export function addEntries(front: i32): void {
  for (let record = int(at.entryStart, front), end = int(at.entryStart, front + 1); record < end; record += 2) {
    addEntry(int(at.entryRecords, record), int(at.entryRecords, record + 1));
  }
}
