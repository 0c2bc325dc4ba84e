// Adds the matrix's own entries to the open front.

import * as at from "../layout";
import { addReal, real } from "../memory/arrays";
import * as open from "./front";

/** Places the front's own pivots, then its delayed leaves, and its border last. Returns the first free place. */
export function placeUnknowns(front: i32): i32 {
  const first = at.nodeStart[front];
  const pivots = at.pivotCounts[front];
  const count = at.nodeStart[front + 1] - first;
  for (let index = 0; index < count; index++) {
    const unknown = at.nodes[first + index];
    if (index < pivots) placePivot(index, unknown);
    else {
      open.placeRow(index - pivots + open.summed, unknown);
      open.placeColumn(index - pivots + open.summed, unknown);
    }
  }
  let place = pivots;
  for (let leaf = at.firstDelayedLeaf[front]; leaf >= 0; leaf = at.nextDelayedLeaf[leaf]) {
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
  const column = at.columnPlace[at.columns[entry]];
  addReal(open.rowAt(at.rowPlace[row]), column, real(at.values, entry));
}

export function addEntries(front: i32): void {
  for (let record = at.entryStart[front], end = at.entryStart[front + 1]; record < end; record += 2) {
    addEntry(at.entryRecords[record], at.entryRecords[record + 1]);
  }
}
