// Lists of a sparse matrix's entries. A place may be listed more than once, and then has the sum.
import { allot, release, zeros } from "../memory/allocate";
import { addReal, real } from "../memory/arrays";
import { Ints } from "../memory/ints";

@unmanaged
export class Entry {
  value: f64;
  row: i32;
  column: i32;
}

export const ENTRY: usize = 16;

export function entryAt(address: usize): Entry {
  return changetype<Entry>(address);
}

/** Makes sure of room for `count` entries from `end` on, in the list that was allotted last. */
export function makeRoom(end: usize, count: u64): void {
  release(end);
  allot(count * ENTRY);
}

/** Returns the list's new end. A zero is left out. */
export function append(end: usize, row: i32, column: i32, value: f64): usize {
  const entry = entryAt(end);
  entry.value = value;
  entry.row = row;
  entry.column = column;
  return end + ENTRY * ((value !== 0) as usize);
}

/** Copies the list that was allotted last into groups, within which the order is kept. Returns their starts. */
export function group(first: usize, end: usize, groups: i32, groupOf: (entry: Entry) => i32): Ints {
  release(end);
  // As in `transpose`, sizes go two places to the right, and the cursors one.
  const starts = zeros(groups + 2);
  for (let from = first; from < end; from += ENTRY) starts.advance(groupOf(entryAt(from)) + 2, ENTRY as i32);
  starts[0] = allot(end - first) as i32;
  starts.accumulate(groups + 2);
  for (let from = first; from < end; from += ENTRY) {
    v128.store(starts.advance(groupOf(entryAt(from)) + 1, ENTRY as i32), v128.load(from));
  }
  return starts;
}

/** to −= M·from, or Mᵀ·from, entry by entry from `first` up to `end`. If `step` is negative, those before them. */
export function subtractProduct(first: usize, end: usize, step: isize, to: usize, from: usize, transposed: bool): void {
  for (let address = first; address !== end; address += step) {
    const entry = entryAt(step < 0 ? address - ENTRY : address);
    const row = transposed ? entry.column : entry.row;
    addReal(to, row, -entry.value * real(from, transposed ? entry.row : entry.column));
  }
}
