// Once the blocks are factored, ranks all the front rows and lists the parts that form.ts describes.
import * as at from "../layout";
import { allot, ints, release } from "../memory/allocate";
import { real, setReal } from "../memory/arrays";
import { giveRank, listBlockFactors, rankBlocks } from "./blocks";
import { Entry, group, mergeNeighbours } from "./entries";
import * as form from "./form";
import { SLICES } from "./product";
import { appendReducedRow } from "./reduced-rows";

// What stands in `rankOfColumn` for a linking unknown until it has a rank.
const UNREAD = -1;
const READ = -2;

export function listBorderedForm(): void {
  allotTables();
  rankBlocks();
  rankLinking();
  form.sliceSums = allot((SLICES * ((form.firstIdle - form.firstLinking) as u64)) << 3);
  listBlockFactors();
  listRight();
  listBelow();
}

function allotTables(): void {
  const ranks = at.frontRowCount;
  release(at.regionsEnd);
  form.rankOfRow = ints(at.order);
  form.rankOfColumn = ints(at.order);
  form.rowOfRank = ints(ranks);
  form.columnOfRank = ints(ranks);
  form.blockOfRank = ints(ranks);
  form.inversePivots = allot((ranks as u64) << 3);
  form.given = allot((ranks as u64) << 3);
  form.found = allot((ranks as u64) << 3);
  for (let index = 0; index < ranks; index++) form.rankOfColumn[at.frontRows[index]] = UNREAD;
}

/** Rows that read only linking unknowns come first: they stay sparse, so their pivots cost next to nothing. */
function rankLinking(): void {
  const marks = form.rankOfColumn;
  for (let entry = 0, end = at.rowStart[at.order]; entry < end; entry++) {
    const column = at.columns[entry];
    if (marks[column] === UNREAD && real(at.values, entry) !== 0) marks[column] = READ;
  }
  let next = form.firstLinking;
  form.firstIdle = at.frontRowCount;
  for (let sweep = 0; sweep < 2; sweep++) {
    for (let index = 0; index < at.frontRowCount; index++) {
      const unknown = at.frontRows[index];
      if (marks[unknown] >= 0) continue;
      const pivot = real(at.diagonal, unknown);
      if (marks[unknown] === UNREAD && abs(pivot) >= f64.MIN_NORMAL_VALUE) {
        giveRank(--form.firstIdle, unknown, unknown);
        setReal(form.inversePivots, form.firstIdle, 1 / pivot);
      } else if (sweep > 0 || readsOnlyLinking(unknown)) giveRank(next++, unknown, unknown);
    }
  }
}

function readsOnlyLinking(row: i32): bool {
  for (let entry = at.rowStart[row], end = at.rowStart[row + 1]; entry < end; entry++) {
    if (real(at.values, entry) === 0) continue;
    const column = at.columns[entry];
    if (real(at.leafInverse, column) !== 0 || (form.rankOfColumn[column] as u32) < (form.firstLinking as u32))
      return false;
  }
  return true;
}

function listRight(): void {
  form.rightStart = ints(form.blockCount + 1);
  let end = allot(0);
  for (let block = 0; block < form.blockCount; block++) {
    form.rightStart[block] = end as i32;
    for (let rank = form.blockStart[block]; rank < form.blockStart[block + 1]; rank++) {
      end = appendReducedRow(end, form.rowOfRank[rank], form.firstLinking);
    }
  }
  form.rightStart[form.blockCount] = end as i32;
  release(end);
}

function listBelow(): void {
  const first = allot(0);
  let end = first;
  for (let rank = form.firstLinking; rank < at.frontRowCount; rank++) {
    end = appendReducedRow(end, form.rowOfRank[rank], 0);
  }
  release(end);
  form.belowStart = group(first, end, form.blockCount + 2, groupBelow);
  const dense = form.belowStart.from(form.blockCount + 1);
  dense[1] = mergeNeighbours(dense[0], dense[1]) as i32;
}

function groupBelow(entry: Entry): i32 {
  if (entry.row >= form.firstIdle) return form.blockCount;
  return entry.column < form.firstLinking ? form.blockOfRank[entry.column] : form.blockCount + 1;
}
