// Lists of a sparse matrix's entries. A place may be listed more than once, and then has the sum.
import { allot, release, zeros } from "../memory/allocate";
import { real, realAt } from "../memory/arrays";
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

/** Copies a list into groups, within which the order is kept. Returns their starts. */
export function group(first: usize, end: usize, groups: i32, groupOf: (entry: Entry) => i32): Ints {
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

/** Sums the entries of one place that follow each other. Returns the list's new end. */
export function mergeNeighbours(first: usize, end: usize): usize {
  if (first === end) return end;
  let last = first;
  for (let from = first + ENTRY; from < end; from += ENTRY) {
    if (load<u64>(from, 8) === load<u64>(last, 8)) entryAt(last).value += entryAt(from).value;
    else {
      last += ENTRY;
      v128.store(last, v128.load(from));
    }
  }
  return last + ENTRY;
}

/** to −= M·from, or Mᵀ·from, one entry after another. If `first` lies after `end`, the list is walked backwards. */
export function subtractProduct(first: usize, end: usize, to: usize, from: usize, transposed: bool): void {
  const step = first < end ? ENTRY : 0 - ENTRY;
  const offset = first < end ? 0 : step;
  const rowAt: usize = transposed ? 12 : 8;
  const columnAt: usize = transposed ? 8 : 12;
  for (let address = first + offset, stop = end + offset; address !== stop; address += step) {
    const target = realAt(to, load<i32>(address + rowAt));
    store<f64>(target, load<f64>(target) - entryAt(address).value * real(from, load<i32>(address + columnAt)));
  }
}
