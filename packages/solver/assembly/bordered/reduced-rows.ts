// The front rows as they are once the leaves are eliminated.
import * as at from "../layout";
import { real } from "../memory/arrays";
import { MOST_LEAF_ENTRIES } from "../ordering/split";
import { append, makeRoom } from "./entries";
import { rankOfColumn, rankOfRow } from "./form";

/**
 * A block alone may be singular, as where one commodity has two routes at the same cost. A pivot below this share of
 * its row's terms is rounding error, and is raised to it. Refinement makes up for the change.
 */
const LEAST_PIVOT_SHARE: f64 = 1e-12;

export function leastPivot(row: i32): f64 {
  let size = abs(real(at.diagonal, row));
  for (let entry = at.rowStart[row], end = at.rowStart[row + 1]; entry < end; entry++) {
    const column = at.columns[entry];
    size += abs(real(at.values, entry)) * (real(at.leafInverse, column) === 0 ? 1 : sizeOfLeaf(column));
  }
  return LEAST_PIVOT_SHARE * size;
}

function sizeOfLeaf(leaf: i32): f64 {
  let size: f64 = 0;
  for (let entry = at.rowStart[leaf], end = at.rowStart[leaf + 1]; entry < end; entry++) {
    size += abs(real(at.values, entry));
  }
  return size;
}

/** Appends a row's entries, but for its own diagonal's, in the columns from rank `lowest` on. Returns the new end. */
export function appendReducedRow(list: usize, row: i32, lowest: i32): usize {
  const rank = rankOfRow[row];
  let end = list;
  makeRoom(end, ((at.rowStart[row + 1] - at.rowStart[row]) as u64) * MOST_LEAF_ENTRIES + 1);
  for (let entry = at.rowStart[row], last = at.rowStart[row + 1]; entry < last; entry++) {
    const column = at.columns[entry];
    const value = real(at.values, entry);
    if (real(at.leafInverse, column) === 0) {
      if (rankOfColumn[column] >= lowest) end = inline.always(append(end, rank, rankOfColumn[column], value));
      continue;
    }
    for (let inLeaf = at.rowStart[column], leafEnd = at.rowStart[column + 1]; inLeaf < leafEnd; inLeaf++) {
      const reached = rankOfColumn[at.columns[inLeaf]];
      if (reached >= lowest) end = inline.always(append(end, rank, reached, -value * real(at.values, inLeaf)));
    }
  }
  return end;
}
