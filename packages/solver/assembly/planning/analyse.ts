// Orders a pattern, plans its fronts and lays out the memory for its tables and vectors.
import { each } from "../each";
import * as at from "../layout";
import { allot, beginAllocating, ints, lasting, release } from "../memory/allocate";
import { coreGraph } from "../ordering/core-graph";
import { orderNodes } from "../ordering/order";
import { splitOffLeaves } from "../ordering/split";
import { writeAssemblyTables } from "./assembly-tables";
import { countFlops } from "./capacity";
import { writeFrontTables } from "./front-tables";
import { buildFrontTree } from "./front-tree";

let entryCount = 0;
let entriesRead = 0;

/** Makes room for the host to write a pattern to `rowStart` and `columns`. */
export function prepare(order: i32, entries: i32): void {
  // No more than 16 tables by unknown or by front, and an entry takes at most three places.
  beginAllocating(4 * (16 * (order as u64) + 3 * (entries as u64) + 16));
  entryCount = entries;
  at.order = order;
  at.rowStart = lasting(order + 1);
  at.diagonalPlace = lasting(order);
  at.columns = lasting(entries);
}

export function analyse(): void {
  entriesRead = 0;
  each(at.order, removeDiagonal);
  // These are rarely touched, or only here and there.
  at.work = vector();
  at.residual = vector();
  at.step = vector();

  const scratch = allot(0);
  splitOffLeaves();
  const graph = coreGraph();
  const groups = orderNodes(graph);
  buildFrontTree(graph, groups);
  writeFrontTables(groups);
  writeAssemblyTables();
  release(scratch);

  const nodes = at.nodes;
  at.nodes = ints(at.nodeStart[at.frontCount]);
  memory.copy(at.nodes.address(0), nodes.address(0), at.nodeStart[at.frontCount] << 2);
  at.firstDelayedLeaf = lasting(at.frontCount);
  at.delayedCounts = lasting(at.frontCount);
  at.rowPlace = lasting(at.order);
  at.columnPlace = lasting(at.order);
  at.frontRows = lasting(at.order);
  at.nextDelayedLeaf = lasting(at.order);
  at.diagonal = vector();
  at.leafInverse = vector();
  at.rhs = vector();
  at.x = vector();
  at.values = allot((entryCount as u64) << 3);
  at.flops = countFlops();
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
