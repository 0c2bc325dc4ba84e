// The strongest coupling that each leaf leaves between two front rows, sorted by strength.
import { nextRecord, pairsOf, rowCount } from "../factor/leaves";
import * as at from "../layout";
import { int, real } from "../memory/arrays";

/** Strengths are sorted by their binary exponents alone. */
export const BUCKETS = 2048;

/** Two entries of the Schur complement, which face each other across its diagonal. */
@unmanaged
export class Link {
  /** The entry in the row `first` and the column `second`, and the one opposite. */
  forward: f64;
  backward: f64;
  first: i32;
  second: i32;
  /** The next in its bucket, or −1. */
  next: i32;
}

export const LINK_BYTES = 32;

export function linkAt(index: i32): Link {
  return changetype<Link>(at.links + LINK_BYTES * index);
}

/** Fills `buckets`. The row scales are divided out, as they say nothing of how strongly two unknowns are coupled. */
export function sortLinks(scales: usize): void {
  at.buckets.reset(BUCKETS, -1);
  const end = at.leafRecords.address(at.leafStart[at.frontCount]);
  let count = 0;
  for (let record = at.leafRecords.address(0); record < end; record = nextRecord(record)) {
    const link = linkAt(count);
    const strength = findStrongest(record, scales, link);
    if (strength === 0) continue;
    const bucket = (reinterpret<u64>(strength) >> 52) as i32;
    link.next = at.buckets[bucket];
    at.buckets[bucket] = count++;
  }
}

/** The entry of a leaf's row in a column, divided by the leaf's pivot. */
export function leafEntry(record: usize, column: i32): f64 {
  for (let index = 0; index < rowCount(record); index++) {
    if (int(record, 2 + index) === column) return real(at.values, int(record, 0) + index);
  }
  return 0;
}

function findStrongest(record: usize, scales: usize, link: Link): f64 {
  const end = nextRecord(record);
  let strongest: f64 = 0;
  for (let pair = pairsOf(record); pair < end; pair += 8) {
    const first = int(pair, 1);
    for (let other = pair + 8; other < end; other += 8) {
      const second = int(other, 1);
      const forward = -real(at.values, int(pair, 0)) * leafEntry(record, second);
      const backward = -real(at.values, int(other, 0)) * leafEntry(record, first);
      const strength = min(abs(forward / real(scales, first)), abs(backward / real(scales, second)));
      if (!(strength > strongest)) continue;
      strongest = strength;
      link.first = at.rowPlace[first];
      link.second = at.rowPlace[second];
      link.forward = forward;
      link.backward = backward;
    }
  }
  return strongest;
}
