// Says where each entry of the matrix goes. layout.ts describes the tables.
import { each } from "../each";
import * as at from "../layout";
import { CORE, NO_FRONT } from "../layout";
import { ints, lasting } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";
import { nodesReached } from "../ordering/core-graph";
import { columns, coreSize, LEAF, nodeOf, rows, unknownOf } from "../ordering/split";
import { frontOfNode } from "./front-tables";

/** Where each leaf's next pair goes, or else NO_FRONT or CORE. */
let cursors = NO_INTS;

export function writeAssemblyTables(): void {
  // As in `transpose`, counts go two places to the right, and the cursors one.
  const starts = at.frontCount + 2;
  at.leafFront = lasting(at.order);
  at.leafStart = lasting(starts).reset(starts, 0);
  at.entryStart = lasting(starts).reset(starts, 0);
  cursors = ints(at.order);
  each(at.order, assignLeaf);
  at.leafRecords = lasting(at.leafStart.accumulate(starts));
  each(at.order, writeLeafRow);
  each(coreSize, dealRowToLeaves);
  at.entryRecords = lasting(at.entryStart.accumulate(starts));
  each(coreSize, writeCoreEntries);
}

function assignLeaf(unknown: i32): void {
  if (nodeOf[unknown] !== LEAF) at.leafFront[unknown] = CORE;
  else if (rows.length(unknown) === 0) at.leafFront[unknown] = NO_FRONT;
  else {
    const nodes = nodesReached.at(unknown);
    let front = at.frontCount;
    for (let p = 0, length = nodesReached.length(unknown); p < length; p++) front = min(front, frontOfNode[nodes[p]]);
    at.leafFront[unknown] = front;
    at.leafStart.advance(front + 2, inline.always(recordLength(unknown)));
  }
}

function recordLength(leaf: i32): i32 {
  return 2 + rows.length(leaf) + 2 * pairCount(leaf);
}

/** The linking rows of a bordered form are in no table. */
function isLinking(node: i32): bool {
  return at.isBordered && frontOfNode[node] === at.frontCount - 1;
}

function pairCount(leaf: i32): i32 {
  let count = columns.length(leaf);
  if (!at.isBordered) return count;
  for (let p = count - 1; p >= 0; p--) if (isLinking(nodeOf[columns.at(leaf)[p]])) count--;
  return count;
}

function writeLeafRow(leaf: i32): void {
  const front = at.leafFront[leaf];
  cursors[leaf] = front;
  if (front < 0) return;
  const length = rows.length(leaf);
  const place = at.leafStart.advance(front + 1, inline.always(recordLength(leaf)));
  const record = at.leafRecords.from(place);
  const row = rows.at(leaf);
  record[0] = rows.start[leaf];
  record[1] = length | (inline.always(pairCount(leaf)) << 16);
  for (let p = 0; p < length; p++) record[2 + p] = row[p];
  cursors[leaf] = place + 2 + length;
}

/** Also counts the row's entries within the core. */
function dealRowToLeaves(node: i32): void {
  if (isLinking(node)) return;
  const row = unknownOf[node];
  for (let entry = at.rowStart[row], end = at.rowStart[row + 1]; entry < end; entry++) {
    const column = at.columns[entry];
    const place = cursors[column];
    if (place === CORE) at.entryStart.advance(frontOfEntry(node, column) + 2, 2);
    else if (place !== NO_FRONT) {
      at.leafRecords[place] = entry;
      at.leafRecords[place + 1] = row;
      cursors[column] = place + 2;
    }
  }
}

function frontOfEntry(node: i32, column: i32): i32 {
  return min(frontOfNode[node], frontOfNode[nodeOf[column]]);
}

function writeCoreEntries(node: i32): void {
  if (isLinking(node)) return;
  const row = unknownOf[node];
  for (let entry = at.rowStart[row], end = at.rowStart[row + 1]; entry < end; entry++) {
    if (cursors[at.columns[entry]] !== CORE) continue;
    const place = at.entryStart.advance(frontOfEntry(node, at.columns[entry]) + 1, 2);
    at.entryRecords[place] = entry;
    at.entryRecords[place + 1] = row;
  }
}
