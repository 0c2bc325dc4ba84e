import { LEAF, type Split, type TwoWayPattern } from "../ordering/leaves.ts";
import { accumulate, type Lists } from "../ordering/lists.ts";
import type { FrontTables } from "./plan.ts";

const NO_FRONT = -1;
const CORE = -2;

/** Where the entries of the matrix go. An entry is a place in the pattern's `columns`. */
export type AssemblyTables = {
  /** Each row's entry on the diagonal, or −1. */
  readonly diagonalEntry: Int32Array;
  /** The front that takes a leaf's update: the first to eliminate a neighbour. Otherwise NO_FRONT, or CORE. */
  readonly leafFront: Int32Array;
  /** By front, for each leaf: the leaf, a count, and an (entry, row) pair for each off-diagonal entry of its column. */
  readonly leafStart: Int32Array;
  readonly leafRecords: Int32Array;
  /** By front, an (entry, row) pair for each off-diagonal entry within the core. */
  readonly entryStart: Int32Array;
  readonly entryRecords: Int32Array;
};

interface Analysis {
  readonly pattern: TwoWayPattern;
  readonly split: Split;
  readonly neighbours: Lists;
  readonly fronts: FrontTables;
}

export function assemblyTables(analysis: Analysis): AssemblyTables {
  const coreFront = frontsOfCore(analysis);
  const diagonalEntry = findDiagonal(analysis.pattern.rows);
  const leafFront = frontsOfLeaves(analysis, coreFront);
  const { cursor, ...leaves } = layOutLeaves(analysis, leafFront, diagonalEntry);
  const coreEntries = fillLeafColumns(analysis, leaves.leafRecords, cursor);
  return { diagonalEntry, leafFront, ...leaves, ...sortCoreEntries(analysis, coreEntries, coreFront) };
}

function frontsOfCore({ split, fronts }: Analysis): Int32Array {
  const coreFront = new Int32Array(split.coreUnknowns.length);
  fronts.pivotCounts.forEach((count, front) => {
    const first = fronts.nodeStart[front];
    for (let p = first; p < first + count; p++) coreFront[split.coreIndex[fronts.nodes[p]]] = front;
  });
  return coreFront;
}

function findDiagonal({ start, items }: Lists): Int32Array {
  const diagonalEntry = new Int32Array(start.length - 1);
  for (let row = 0; row < diagonalEntry.length; row++) {
    const end = start[row + 1];
    let entry = start[row];
    while (entry < end && items[entry] !== row) entry++;
    diagonalEntry[row] = entry < end ? entry : -1;
  }
  return diagonalEntry;
}

function frontsOfLeaves(
  { split: { coreIndex }, neighbours: { start, items } }: Analysis,
  coreFront: Int32Array,
): Int32Array {
  const leafFront = new Int32Array(coreIndex.length);
  for (let unknown = 0; unknown < coreIndex.length; unknown++) {
    let first = coreIndex[unknown] === LEAF ? NO_FRONT : CORE;
    for (let p = start[unknown], end = start[unknown + 1]; p < end; p++) {
      const front = coreFront[items[p]];
      if (first < 0 || front < first) first = front;
    }
    leafFront[unknown] = first;
  }
  return leafFront;
}

/** Writes the head of each leaf's record. `cursor` is where its pairs go. */
function layOutLeaves(
  { pattern, fronts }: Analysis,
  leafFront: Int32Array,
  diagonalEntry: Int32Array,
): { leafStart: Int32Array; leafRecords: Int32Array; cursor: Int32Array } {
  const { start } = pattern.columns;
  const leafStart = new Int32Array(fronts.parents.length + 1);
  const pairCount = (leaf: number): number => start[leaf + 1] - start[leaf] - (diagonalEntry[leaf] < 0 ? 0 : 1);
  for (let leaf = 0; leaf < leafFront.length; leaf++) {
    if (leafFront[leaf] >= 0) leafStart[leafFront[leaf] + 1] += 2 + 2 * pairCount(leaf);
  }
  const leafRecords = new Int32Array(accumulate(leafStart));
  const next = leafStart.slice();
  const cursor = new Int32Array(leafFront.length);
  for (let leaf = 0; leaf < leafFront.length; leaf++) {
    if (leafFront[leaf] < 0) continue;
    const record = next[leafFront[leaf]];
    leafRecords[record] = leaf;
    leafRecords[record + 1] = pairCount(leaf);
    cursor[leaf] = record + 2;
    next[leafFront[leaf]] += 2 + 2 * pairCount(leaf);
  }
  return { leafStart, leafRecords, cursor };
}

/** Deals the core's rows out to the leaves' records, and returns the (entry, row) pairs that belong to none. */
function fillLeafColumns({ pattern, split }: Analysis, records: Int32Array, cursor: Int32Array): Int32Array {
  const { start, items } = pattern.rows;
  const rest = new Int32Array(2 * items.length);
  let length = 0;
  for (const row of split.coreUnknowns) {
    for (let entry = start[row], end = start[row + 1]; entry < end; entry++) {
      const column = items[entry];
      const place = cursor[column];
      if (place > 0) {
        records[place] = entry;
        records[place + 1] = row;
        cursor[column] = place + 2;
      } else if (column !== row) {
        rest[length++] = entry;
        rest[length++] = row;
      }
    }
  }
  return rest.subarray(0, length);
}

function sortCoreEntries(
  { pattern, split: { coreIndex }, fronts }: Analysis,
  pairs: Int32Array,
  coreFront: Int32Array,
): { entryStart: Int32Array; entryRecords: Int32Array } {
  const columns = pattern.rows.items;
  const frontOf = (p: number): number =>
    Math.min(coreFront[coreIndex[columns[pairs[p]]]], coreFront[coreIndex[pairs[p + 1]]]);
  const entryStart = new Int32Array(fronts.parents.length + 1);
  for (let p = 0; p < pairs.length; p += 2) entryStart[frontOf(p) + 1] += 2;
  const entryRecords = new Int32Array(accumulate(entryStart));
  const next = entryStart.slice();
  for (let p = 0; p < pairs.length; p += 2) {
    const front = frontOf(p);
    entryRecords[next[front]++] = pairs[p];
    entryRecords[next[front]++] = pairs[p + 1];
  }
  return { entryStart, entryRecords };
}
