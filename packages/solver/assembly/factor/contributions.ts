// The stack of contribution blocks: what is left of each front, waiting for its parent.
// A block is its values, its row and column unknowns, and then its size, its delayed pivots and its parent.

import { columnPlace, delayedCounts, rowPlace, workspace, workspaceEnd } from "../layout";
import { addRun, int, realAt, setInt } from "../memory/arrays";
import * as open from "./front";

const TRAILER: usize = 16;

export let stackTop: usize = 0;

export function clearStack(): void {
  stackTop = workspace;
}

/** Pushes the blocks that a branch has left for the trunk, and counts their delayed pivots. False if there is no room. */
export function adoptContributions(start: usize, end: usize): bool {
  if (end - start > workspaceEnd - stackTop) return false;
  memory.copy(stackTop, start, end - start);
  stackTop += end - start;
  for (let top = end; top > start; ) {
    const trailer = top - TRAILER;
    const size = int(trailer, 0) as usize;
    delayedCounts.advance(int(trailer, 2), int(trailer, 1));
    top = trailer - 8 * size * (size + 1);
  }
  return true;
}

/** Whether a sibling's block, with the same rows and columns, is waiting. Adding to it keeps the stack in the cache. */
function fitsTopBlock(first: i32, parent: i32): bool {
  const size = open.size - first;
  const trailer = stackTop - TRAILER;
  if (stackTop === workspace || int(trailer, 0) !== size || int(trailer, 2) !== parent) return false;
  const ids = trailer - 8 * size;
  for (let index = 0; index < size; index++) {
    if (int(ids, index) !== int(open.rowIds, first + index)) return false;
    if (int(ids, size + index) !== int(open.columnIds, first + index)) return false;
  }
  return true;
}

/** Pushes the open front from row and column `first` on. False if there is no room. */
export function pushContribution(first: i32, parent: i32): bool {
  const size = open.size - first;
  const rowBytes = (size as usize) << 3;
  if (fitsTopBlock(first, parent)) {
    let to = stackTop - TRAILER - rowBytes * (size + 1);
    for (let row = first; row < open.size; row++, to += rowBytes) addRun(to, realAt(open.rowAt(row), first), size);
    return true;
  }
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
    const runs = findRuns(columns, size);
    stackTop = rows - rowBytes * size;
    for (let row = 0, from = stackTop; row < size; row++, from += rowBytes) {
      const to = open.rowAt(rowPlace[int(rows, row)]);
      for (let run = 0, index = 0; run < runs; run++) {
        const count = load<u16>(columns + 4 * run, 2) as i32;
        inline.always(addRun(realAt(to, load<u16>(columns + 4 * run)), realAt(from, index), count));
        index += count;
      }
    }
  }
}

/**
 * Rewrites a list of columns as runs of neighbouring places in the open front, and returns their number. A run is its
 * first place and its length, in 16 bits each: no larger front fits in memory.
 */
function findRuns(columns: usize, size: i32): i32 {
  let runs = 0;
  let next = -1;
  for (let index = 0; index < size; index++) {
    const place = columnPlace[int(columns, index)];
    if (place === next) setInt(columns, runs - 1, int(columns, runs - 1) + (1 << 16));
    else setInt(columns, runs++, place | (1 << 16));
    next = place + 1;
  }
  return runs;
}
