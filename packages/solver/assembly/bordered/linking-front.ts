// Assembles the Schur complement of the blocks as the open front.
import { SEATS, share } from "../each";
import * as open from "../factor/front";
import * as at from "../layout";
import { allot } from "../memory/allocate";
import { addReal, real } from "../memory/arrays";
import { ENTRY, Entry, entryAt, group } from "./entries";
import * as form from "./form";
import { STRIP, stripBytesFor, subtractStrip } from "./strip";

/** Keeps the linking columns out of the fronts that this thread opens. */
export function hideLinkingColumns(): void {
  const end = at.nodeStart[at.frontCount];
  for (let p = at.nodeStart[at.frontCount - 1]; p < end; p++) at.columnPlace[at.nodes[p]] = open.NOWHERE;
}

/** False if the workspace is too small. */
export function assembleLinkingFront(): bool {
  const size = form.firstIdle - form.firstLinking;
  if (!open.openFront(size, size, at.workspace)) return false;
  for (let place = 0; place < size; place++) {
    const unknown = form.rowOfRank[form.firstLinking + place];
    open.placeRow(place, unknown);
    open.placeColumn(place, unknown);
    addReal(open.rowAt(place), place, real(at.diagonal, unknown));
  }
  const end = form.belowStart[form.blockCount + 2] as usize;
  for (let address = form.belowStart[form.blockCount + 1] as usize; address < end; address += ENTRY) {
    const entry = entryAt(address);
    addReal(open.rowAt(entry.row - form.firstLinking), entry.column - form.firstLinking, entry.value);
  }
  const stripCount = (size + STRIP - 1) / STRIP;
  form.stripStart = group(form.rightStart[0], form.rightStart[form.blockCount], stripCount, stripOf);
  form.stripBytes = stripBytesFor(size);
  form.strips = allot((form.stripBytes as u64) * SEATS);
  share(stripCount, subtractStrip);
  return true;
}

function stripOf(entry: Entry): i32 {
  return (entry.column - form.firstLinking) / STRIP;
}
