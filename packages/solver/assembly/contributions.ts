// The stack of contribution blocks: what is left of each front, waiting for its parent.
// A block is its values, its row and column unknowns, and then its size, its delayed pivots and its parent.
import { addReal, int, real, realAt, setInt } from "./arrays";
import * as open from "./front";
import { columnPlace, rowPlace, workspace } from "./layout";

const TRAILER: usize = 16;

export let stackTop: usize = 0;

export function clearStack(): void {
  stackTop = workspace;
}

/** Pushes the open front from row and column `first` on. False if there is no room. */
export function pushContribution(first: i32, parent: i32): bool {
  const size = open.size - first;
  const rowBytes = (size as usize) << 3;
  if (rowBytes * (size + 1) + TRAILER > open.reachMasks - stackTop) return false;
  let to = stackTop;
  for (let row = first; row < open.size; row++, to += rowBytes) {
    const from = realAt(open.rowAt(row), first);
    // An odd row spills one value, which whatever comes next overwrites.
    for (let offset: usize = 0; offset < rowBytes; offset += 16) v128.store(to + offset, v128.load(from + offset));
  }
  for (let index = 0; index < size; index++) {
    setInt(to, index, int(open.rowIds, first + index));
    setInt(to, size + index, int(open.columnIds, first + index));
  }
  to += rowBytes;
  setInt(to, 0, size);
  setInt(to, 1, open.summed - first);
  setInt(to, 2, parent);
  stackTop = to + TRAILER;
  return true;
}

/** Pops the blocks of a front's children into it. Their delayed pivots take the places from `freePlace` on. */
export function addContributions(front: i32, freePlace: i32): void {
  let place = freePlace;
  while (stackTop > workspace && int(stackTop - TRAILER, 2) === front) {
    const size = int(stackTop - TRAILER, 0);
    const delayed = int(stackTop - TRAILER, 1);
    const rowBytes = (size as usize) << 3;
    const rows = stackTop - TRAILER - rowBytes;
    const columns = rows + (rowBytes >> 1);
    for (let index = 0; index < delayed; index++, place++) {
      open.placeRow(place, int(rows, index));
      open.placeColumn(place, int(columns, index));
    }
    for (let index = 0; index < size; index++) setInt(columns, index, int(columnPlace, int(columns, index)));
    stackTop = rows - rowBytes * size;
    for (let row = 0, from = stackTop; row < size; row++, from += rowBytes) {
      const to = open.rowAt(int(rowPlace, int(rows, row)));
      for (let index = 0; index < size; index++) addReal(to, int(columns, index), real(from, index));
    }
  }
}
