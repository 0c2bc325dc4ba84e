import { LEAF, type Split, type TwoWayPattern } from "../ordering/leaves.ts";
import { accumulate, type Lists } from "../ordering/lists.ts";
import type { FrontTables, Pools } from "./plan.ts";

const NO_FRONT = -1;
const CORE = -2;

/** Where the entries of the matrix go. */
export type AssemblyTables = {
  /** The front that takes a leaf's update: the first to eliminate a neighbour. Otherwise NO_FRONT, or CORE. */
  readonly leafFront: Int32Array;
  /**
   * By front, a record for each leaf in rising order: its row's first entry; the lengths of its row and its column,
   * in 16 bits each; the columns of its row; and an (entry, row) pair for each entry of its column.
   */
  readonly leafStart: Int32Array;
  readonly leafRecords: Int32Array;
  /** By front, an (entry, row) pair for each entry within the core. */
  readonly entryStart: Int32Array;
  readonly entryRecords: Int32Array;
};

interface Analysis {
  readonly pattern: TwoWayPattern;
  readonly split: Split;
  readonly neighbours: Lists;
  readonly fronts: FrontTables;
}

export function assemblyTables(analysis: Analysis, { lasting, scratch }: Pools): AssemblyTables {
  const { pattern, split, fronts } = analysis;
  const coreFront = frontsOfCore(analysis);
  const leafFront = lasting.ints(split.coreIndex.length);
  const leafStart = new Int32Array(fronts.parents.length + 1);
  assignLeaves(analysis, coreFront, leafFront, leafStart);
  const leafRecords = lasting.ints(accumulate(leafStart));
  const cursor = scratch.ints(leafFront.length);
  writeLeafRows(pattern, leafFront, leafStart.slice(), leafRecords, cursor);
  const pairs = scratch.ints(2 * pattern.rows.items.length);
  const corePairs = pairs.subarray(0, writeLeafColumns(analysis, leafRecords, cursor, pairs));
  const entryRecords = lasting.ints(corePairs.length);
  const entryStart = sortCoreEntries(analysis, coreFront, corePairs, entryRecords);
  return { leafFront, leafStart, leafRecords, entryStart, entryRecords };
}

function frontsOfCore({ split, fronts }: Analysis): Int32Array {
  const coreFront = new Int32Array(split.coreUnknowns.length);
  fronts.pivotCounts.forEach((count, front) => {
    const first = fronts.nodeStart[front];
    for (let p = first; p < first + count; p++) coreFront[split.coreIndex[fronts.nodes[p]]] = front;
  });
  return coreFront;
}

/** Also counts the length of each front's records, one place to the right. A leaf with an empty row updates nothing. */
function assignLeaves(analysis: Analysis, coreFront: Int32Array, leafFront: Int32Array, counts: Int32Array): void {
  const { start, items } = analysis.neighbours;
  const { coreIndex } = analysis.split;
  const [rowStart, columnStart] = [analysis.pattern.rows.start, analysis.pattern.columns.start];
  for (let unknown = 0; unknown < coreIndex.length; unknown++) {
    const rowLength = rowStart[unknown + 1] - rowStart[unknown];
    if (coreIndex[unknown] !== LEAF || rowLength === 0) {
      leafFront[unknown] = coreIndex[unknown] === LEAF ? NO_FRONT : CORE;
      continue;
    }
    let front = counts.length;
    for (let p = start[unknown], end = start[unknown + 1]; p < end; p++) front = Math.min(front, coreFront[items[p]]);
    leafFront[unknown] = front;
    counts[front + 1] += 2 + rowLength + 2 * (columnStart[unknown + 1] - columnStart[unknown]);
  }
}

/** Writes each record up to its pairs, and sets `cursor` to where those go, or to NO_FRONT or CORE. */
function writeLeafRows(
  { rows: { start, items }, columns }: TwoWayPattern,
  leafFront: Int32Array,
  next: Int32Array,
  records: Int32Array,
  cursor: Int32Array,
): void {
  for (let leaf = 0; leaf < leafFront.length; leaf++) {
    const front = leafFront[leaf];
    cursor[leaf] = front;
    if (front < 0) continue;
    const columnLength = columns.start[leaf + 1] - columns.start[leaf];
    let to = next[front];
    records[to++] = start[leaf];
    records[to++] = (start[leaf + 1] - start[leaf]) | (columnLength << 16);
    for (let p = start[leaf], end = start[leaf + 1]; p < end; p++) records[to++] = items[p];
    cursor[leaf] = to;
    next[front] = to + 2 * columnLength;
  }
}

/** Deals the core's rows out to the leaves' records. The pairs within the core go to `rest`; returns its length. */
function writeLeafColumns(analysis: Analysis, records: Int32Array, cursor: Int32Array, rest: Int32Array): number {
  const { start, items } = analysis.pattern.rows;
  const { coreUnknowns } = analysis.split;
  let length = 0;
  for (let node = 0; node < coreUnknowns.length; node++) {
    const row = coreUnknowns[node];
    for (let entry = start[row], end = start[row + 1]; entry < end; entry++) {
      const place = cursor[items[entry]];
      if (place === CORE) {
        rest[length++] = entry;
        rest[length++] = row;
      } else if (place !== NO_FRONT) {
        records[place] = entry;
        records[place + 1] = row;
        cursor[items[entry]] = place + 2;
      }
    }
  }
  return length;
}

/** Writes the pairs to `records` by front, and returns the fronts' starts. */
function sortCoreEntries(
  analysis: Analysis,
  coreFront: Int32Array,
  pairs: Int32Array,
  records: Int32Array,
): Int32Array {
  const columns = analysis.pattern.rows.items;
  const { coreIndex } = analysis.split;
  const frontOf = (p: number): number =>
    Math.min(coreFront[coreIndex[columns[pairs[p]]]], coreFront[coreIndex[pairs[p + 1]]]);
  const entryStart = new Int32Array(analysis.fronts.parents.length + 1);
  for (let p = 0; p < pairs.length; p += 2) entryStart[frontOf(p) + 1] += 2;
  accumulate(entryStart);
  const next = entryStart.slice();
  for (let p = 0; p < pairs.length; p += 2) {
    const front = frontOf(p);
    records[next[front]++] = pairs[p];
    records[next[front]++] = pairs[p + 1];
  }
  return entryStart;
}
