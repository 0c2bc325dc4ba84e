// Orders a pattern, plans its fronts and lays out the memory for its tables and vectors.
import { each, SEATS } from "../each";
import { allotStaging } from "../factor/rows";
import * as at from "../layout";
import { allot, beginAllocating, ints, lasting, release } from "../memory/allocate";
import { Ints } from "../memory/ints";
import { coreGraph } from "../ordering/core-graph";
import { splitOffLeaves } from "../ordering/split";
import { writeAssemblyTables } from "./assembly-tables";
import { divideIntoParts } from "./branches";
import { choosePlan } from "./choose";
import { writeFrontTables } from "./front-tables";

let entryCount = 0;
let entriesRead = 0;

/** Makes room for the host to write a pattern to `rowStart` and `columns`. */
export function prepare(order: i32, entries: i32): void {
  // No more than 14 tables by unknown or by front, and an entry takes at most three places.
  beginAllocating(4 * (14 * (order as u64) + 3 * (entries as u64) + 16));
  entryCount = entries;
  at.order = order;
  at.rowStart = lasting(order + 1);
  at.diagonalPlace = lasting(order);
  at.columns = lasting(entries);
}

export function analyse(mayBorder: bool): void {
  entriesRead = 0;
  each(at.order, removeDiagonal);
  // These are rarely touched, or only here and there.
  at.work = vector();
  at.residual = vector();
  at.step = vector();

  const scratch = allot(0);
  splitOffLeaves();
  writeFrontTables(choosePlan(coreGraph(), mayBorder));
  writeAssemblyTables();
  release(scratch);

  const nodes = at.nodes;
  at.nodes = ints(at.nodeStart[at.frontCount]);
  memory.copy(at.nodes.address(0), nodes.address(0), at.nodeStart[at.frontCount] << 2);
  at.firstDelayedLeaf = lasting(at.frontCount);
  at.delayedCounts = lasting(at.frontCount);
  at.frontRows = lasting(at.order);
  at.nextDelayedLeaf = lasting(at.order);
  at.diagonal = vector();
  at.leafInverse = vector();
  at.rhs = vector();
  at.x = vector();
  at.values = allot((entryCount as u64) << 3);
  allotStaging();
  divideIntoParts();
  at.places = changetype<Ints>(allot(8 * (at.order as u64) * (at.branchCount > 0 ? SEATS : 1)));
  at.rowPlace = at.places;
}

function vector(): usize {
  return allot((at.order as u64) << 3);
}

/** From here on, an entry is a place in the pattern without its diagonal. */
function removeDiagonal(row: i32): void {
  const columns = at.columns;
  const end = at.rowStart[row + 1];
  let to = at.rowStart[row];
  let place = -1;
  for (let from = entriesRead; from < end; from++) {
    if (columns[from] === row) place = from - entriesRead;
    else columns[to++] = columns[from];
  }
  at.diagonalPlace[row] = place;
  at.rowStart[row + 1] = to;
  entriesRead = end;
}
