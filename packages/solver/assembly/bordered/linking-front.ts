// Assembles the Schur complement of the blocks, once they are factored, as the open front.
import { SEATS, share } from "../each";
import * as open from "../factor/front";
import * as at from "../layout";
import { allot, ints, release } from "../memory/allocate";
import { addReal, real, setReal } from "../memory/arrays";
import { giveRank, listBlockFactors, rankBlocks } from "./blocks";
import { ENTRY, Entry, entryAt, group } from "./entries";
import * as form from "./form";
import { appendReducedRow } from "./reduced-rows";
import { STRIP, stripBytesFor, subtractStrip } from "./strip";

// What stands in `rankOfColumn` for a linking unknown until it has a rank.
const UNREAD = -1;
const READ = -2;

/** Keeps the linking columns out of the fronts that this thread opens. */
export function hideLinkingColumns(): void {
  const end = at.nodeStart[at.frontCount];
  for (let p = at.nodeStart[at.frontCount - 1]; p < end; p++) at.columnPlace[at.nodes[p]] = open.NOWHERE;
}

/** False if the workspace is too small. */
export function assembleLinkingFront(): bool {
  allotTables();
  rankBlocks();
  rankLinking();
  const size = form.firstIdle - form.firstLinking;
  if (!open.openFront(size, size, at.workspace)) return false;
  const stripCount = (size + STRIP - 1) / STRIP;
  listBlockFactors();
  listBorder(stripCount);
  for (let place = 0; place < size; place++) {
    const unknown = form.rowOfRank[form.firstLinking + place];
    open.placeRow(place, unknown);
    open.placeColumn(place, unknown);
    addReal(open.rowAt(place), place, real(at.diagonal, unknown));
  }
  const end = form.belowStart[form.blockCount + 1] as usize;
  for (let address = form.belowStart[form.blockCount] as usize; address < end; address += ENTRY) {
    const entry = entryAt(address);
    addReal(open.rowAt(entry.row - form.firstLinking), entry.column - form.firstLinking, entry.value);
  }
  form.stripBytes = stripBytesFor(size);
  form.strips = allot((form.stripBytes as u64) * SEATS);
  share(stripCount, subtractStrip);
  return true;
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
  form.ranked = allot((ranks as u64) << 3);
  form.rankedCopy = allot((ranks as u64) << 3);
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

function listBorder(stripCount: i32): void {
  let first = allot(0);
  let end = first;
  for (let rank = 0; rank < form.firstLinking; rank++)
    end = appendReducedRow(end, form.rowOfRank[rank], form.firstLinking);
  form.rightStart = group(first, end, stripCount, (entry: Entry) => (entry.column - form.firstLinking) / STRIP);
  first = allot(0);
  end = first;
  for (let rank = form.firstLinking; rank < at.frontRowCount; rank++)
    end = appendReducedRow(end, form.rowOfRank[rank], 0);
  form.belowStart = group(first, end, form.blockCount + 2, groupBelow);
}

function groupBelow(entry: Entry): i32 {
  if (entry.row >= form.firstIdle) return form.blockCount + 1;
  return entry.column < form.firstLinking ? form.blockOfRank[entry.column] : form.blockCount;
}
