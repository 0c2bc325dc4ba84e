import { type Graph, ListBuilder, type Lists } from "./lists.ts";

/** A leaf has at most this many entries in its row and column together, so its update is cheap without a front. */
const MOST_LEAF_ENTRIES = 32;

export const LEAF = -1;

/** The pattern, by rows and by columns. */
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
export function splitOffLeaves(pattern: TwoWayPattern): Split {
  const order = pattern.rows.start.length - 1;
  const degree = countEntries(pattern);
  const coreIndex = new Int32Array(order);
  const core: number[] = [];
  for (let unknown = 0; unknown < order; unknown++) {
    const isLeaf =
      degree[unknown] <= MOST_LEAF_ENTRIES &&
      isLowest(pattern.rows, unknown, degree) &&
      isLowest(pattern.columns, unknown, degree);
    // A leaf's degree falls to 0, which rules out its neighbours.
    if (isLeaf) degree[unknown] = 0;
    coreIndex[unknown] = isLeaf ? LEAF : core.push(unknown) - 1;
  }
  return { coreIndex, coreUnknowns: Int32Array.from(core) };
}

function countEntries({ rows, columns }: TwoWayPattern): Int32Array {
  const degree = new Int32Array(rows.start.length - 1);
  for (let i = 0; i < degree.length; i++) {
    degree[i] = rows.start[i + 1] - rows.start[i] + columns.start[i + 1] - columns.start[i];
  }
  return degree;
}

function isLowest({ start, items }: Lists, unknown: number, degree: Int32Array): boolean {
  const own = degree[unknown];
  for (let p = start[unknown], end = start[unknown + 1]; p < end; p++) if (degree[items[p]] < own) return false;
  return true;
}

/** Each leaf's neighbours, by their numbers in the core. The lists of the core's unknowns are empty. */
export function leafNeighbours({ rows, columns }: TwoWayPattern, { coreIndex, coreUnknowns }: Split): Lists {
  const start = new Int32Array(coreIndex.length + 1);
  const items = new Int32Array(rows.items.length);
  const seenBy = new Int32Array(coreUnknowns.length).fill(-1);
  let length = 0;
  const collect = (side: Lists, leaf: number): void => {
    for (let p = side.start[leaf], end = side.start[leaf + 1]; p < end; p++) {
      const node = coreIndex[side.items[p]];
      if (node === LEAF || seenBy[node] === leaf) continue;
      seenBy[node] = leaf;
      items[length++] = node;
    }
  };
  for (let unknown = 0; unknown < coreIndex.length; unknown++) {
    if (coreIndex[unknown] === LEAF) {
      collect(rows, unknown);
      collect(columns, unknown);
    }
    start[unknown + 1] = length;
  }
  return { start, items };
}

/** The graph of the core once the leaves are eliminated, which joins the neighbours of each. */
export function coreGraph({ rows, columns }: TwoWayPattern, split: Split, neighbours: Lists): Graph {
  const { coreIndex, coreUnknowns } = split;
  const size = coreUnknowns.length;
  const graph = new ListBuilder(size, rows.items.length + size);
  const seenBy = new Int32Array(size).fill(-1);
  const leafSeenBy = new Int32Array(coreIndex.length).fill(-1);
  const collect = (side: Lists, node: number, from: number): number => {
    const { start, items } = neighbours;
    const edges = graph.items;
    const unknown = coreUnknowns[node];
    let length = from;
    for (let p = side.start[unknown], end = side.start[unknown + 1]; p < end; p++) {
      const other = side.items[p];
      if (leafSeenBy[other] === node) continue;
      leafSeenBy[other] = node;
      const first = start[other];
      const last = start[other + 1];
      for (let q = first; q < last; q++) {
        const reached = items[q];
        if (seenBy[reached] === node) continue;
        seenBy[reached] = node;
        edges[length++] = reached;
      }
      if (first === last && seenBy[coreIndex[other]] !== node) {
        seenBy[coreIndex[other]] = node;
        edges[length++] = coreIndex[other];
      }
    }
    return length;
  };
  for (let node = 0; node < size; node++) {
    graph.reserve(size);
    seenBy[node] = node;
    graph.close(collect(columns, node, collect(rows, node, graph.length)));
  }
  return graph.finish();
}
