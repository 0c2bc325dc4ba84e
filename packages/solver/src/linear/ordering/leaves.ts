import { type Graph, ListBuilder, type Lists, listAt } from "./lists.ts";
import type { Pool } from "./pool.ts";

/** A leaf has at most this many entries in its row and column together, so its update is cheap without a front. */
const MOST_LEAF_ENTRIES = 32;

export const LEAF = -1;

/** The pattern off the diagonal, by rows and by columns. */
export interface TwoWayPattern {
  readonly rows: Lists;
  readonly columns: Lists;
}

/** The unknowns split into leaves, of which no two are neighbours, and the core, which is numbered from 0. */
export interface Split {
  /** Each unknown's number in the core, or LEAF. */
  readonly coreIndex: Int32Array;
  readonly coreUnknowns: Int32Array;
}

/** Takes as leaves the unknowns that minimum degree would take first: those with no neighbour of lower degree. */
export function splitOffLeaves(pattern: TwoWayPattern, pool: Pool): Split {
  const order = pattern.rows.start.length - 1;
  const degree = countEntries(pattern, pool.ints(order));
  const coreIndex = pool.ints(order);
  const core = pool.ints(order);
  return { coreIndex, coreUnknowns: pool.trim(core, chooseLeaves(pattern, degree, coreIndex, core)) };
}

function countEntries({ rows, columns }: TwoWayPattern, degree: Int32Array): Int32Array {
  for (let i = 0; i < degree.length; i++) {
    degree[i] = rows.start[i + 1] - rows.start[i] + columns.start[i + 1] - columns.start[i];
  }
  return degree;
}

/** Returns the size of the core. */
function chooseLeaves(pattern: TwoWayPattern, degree: Int32Array, coreIndex: Int32Array, core: Int32Array): number {
  const { rows, columns } = pattern;
  let size = 0;
  for (let unknown = 0; unknown < degree.length; unknown++) {
    if (degree[unknown] <= MOST_LEAF_ENTRIES && isLowest(rows, unknown, degree) && isLowest(columns, unknown, degree)) {
      // A leaf's degree falls to 0, which rules out its neighbours.
      degree[unknown] = 0;
      coreIndex[unknown] = LEAF;
    } else {
      coreIndex[unknown] = size;
      core[size++] = unknown;
    }
  }
  return size;
}

function isLowest({ start, items }: Lists, unknown: number, degree: Int32Array): boolean {
  const own = degree[unknown];
  for (let p = start[unknown], end = start[unknown + 1]; p < end; p++) if (degree[items[p]] < own) return false;
  return true;
}

/** Each leaf's neighbours, by their numbers in the core. The list of any other unknown holds only its own number. */
export function leafNeighbours(pattern: TwoWayPattern, { coreIndex, coreUnknowns }: Split, pool: Pool): Lists {
  const start = pool.ints(coreIndex.length + 1);
  const items = pool.ints(pattern.rows.items.length + coreUnknowns.length);
  const seenBy = new Int32Array(coreUnknowns.length).fill(-1);
  listNeighbours(pattern, coreIndex, seenBy, { start, items });
  return { start, items: pool.trim(items, start[coreIndex.length]) };
}

function listNeighbours(pattern: TwoWayPattern, coreIndex: Int32Array, seenBy: Int32Array, result: Lists): void {
  const { start: rowStart, items: rowItems } = pattern.rows;
  const { start: columnStart, items: columnItems } = pattern.columns;
  const { start, items } = result;
  let length = 0;
  for (let unknown = 0; unknown < coreIndex.length; unknown++) {
    if (coreIndex[unknown] !== LEAF) items[length++] = coreIndex[unknown];
    else {
      for (let p = rowStart[unknown], end = rowStart[unknown + 1]; p < end; p++) {
        const node = coreIndex[rowItems[p]];
        seenBy[node] = unknown;
        items[length++] = node;
      }
      for (let p = columnStart[unknown], end = columnStart[unknown + 1]; p < end; p++) {
        const node = coreIndex[columnItems[p]];
        if (seenBy[node] !== unknown) items[length++] = node;
      }
    }
    start[unknown + 1] = length;
  }
}

/** The graph of the core once the leaves are eliminated, which joins the neighbours of each. */
export function coreGraph({ rows, columns }: TwoWayPattern, split: Split, neighbours: Lists, pool: Pool): Graph {
  const { coreUnknowns } = split;
  const size = coreUnknowns.length;
  const seenBy = new Int32Array(size).fill(-1);
  const graph = new ListBuilder(size, rows.items.length + size, pool);
  for (let node = 0; node < size; node++) {
    const unknown = coreUnknowns[node];
    const edges = graph.reserve(size);
    const inRow = listAt(rows, unknown);
    const inColumn = listAt(columns, unknown);
    seenBy[node] = node;
    const length = reach(inColumn, neighbours, seenBy, node, edges, graph.length);
    graph.close(areEqual(inRow, inColumn) ? length : reach(inRow, neighbours, seenBy, node, edges, length));
  }
  return graph.finish();
}

function areEqual(first: Int32Array, second: Int32Array): boolean {
  if (first.length !== second.length) return false;
  for (let p = 0; p < first.length; p++) if (first[p] !== second[p]) return false;
  return true;
}

/** Appends to `edges`, from `from` on, the new nodes in the lists of these unknowns. Returns the new length. */
function reach(
  unknowns: Int32Array,
  { start, items }: Lists,
  seenBy: Int32Array,
  node: number,
  edges: Int32Array,
  from: number,
): number {
  let length = from;
  for (let p = 0; p < unknowns.length; p++) {
    for (let q = start[unknowns[p]], end = start[unknowns[p] + 1]; q < end; q++) {
      const reached = items[q];
      if (seenBy[reached] === node) continue;
      seenBy[reached] = node;
      edges[length++] = reached;
    }
  }
  return length;
}
