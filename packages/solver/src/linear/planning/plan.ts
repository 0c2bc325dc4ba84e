import type { SparsePattern } from "../../problem.ts";
import { coreGraph, leafNeighbours, splitOffLeaves } from "../ordering/leaves.ts";
import { ListBuilder, transpose } from "../ordering/lists.ts";
import { orderNodes } from "../ordering/order.ts";
import type { Pool } from "../ordering/pool.ts";
import { type AssemblyTables, assemblyTables } from "./assembly-tables.ts";
import { buildFrontTree, type Front } from "./front-tree.ts";
import { type OffDiagonal, removeDiagonal } from "./off-diagonal.ts";

/** The fronts, children before parents and each subtree in one run. */
export type FrontTables = {
  /** −1 for a root. */
  readonly parents: Int32Array;
  readonly pivotCounts: Int32Array;
  /** Each front's unknowns: its pivots, then its border. */
  readonly nodeStart: Int32Array;
  readonly nodes: Int32Array;
};

/** All that the kernel needs to know of a pattern, under the names that it uses. */
export type Plan = OffDiagonal & FrontTables & AssemblyTables;

/** The plan's large tables come from `lasting`, and what only the analysis needs from `scratch`. */
export interface Pools {
  readonly lasting: Pool;
  readonly scratch: Pool;
}

/** The most that the plan takes from the lasting pool. */
export function lastingBytes(order: number, entries: number): number {
  return 4 * (5 * order + 3 * entries + 1);
}

export function planFactorisation(whole: SparsePattern, pools: Pools): Plan {
  const { lasting, scratch } = pools;
  const offDiagonal = removeDiagonal(whole, lasting);
  const rows = { start: offDiagonal.rowStart, items: offDiagonal.columns };
  const pattern = { rows, columns: transpose(rows, rows.start.length - 1, scratch) };
  const split = splitOffLeaves(pattern, scratch);
  const neighbours = leafNeighbours(pattern, split, scratch);
  const graph = coreGraph(pattern, split, neighbours, scratch);
  const groups = orderNodes(graph, scratch);
  const unknownOfRank = groups.items.map((node) => split.coreUnknowns[node]);
  const fronts = frontTables(buildFrontTree(graph, groups), unknownOfRank);
  return { ...offDiagonal, ...fronts, ...assemblyTables({ pattern, split, neighbours, fronts }, pools) };
}

function frontTables(roots: Front[], unknownOfRank: Int32Array): FrontTables {
  // Parents first, and then reversed.
  const visits: { front: Front; parent: number }[] = [];
  const pending = roots.map((front) => ({ front, parent: -1 }));
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    for (const front of visit.front.children) pending.push({ front, parent: visits.length });
    visits.push(visit);
  }
  visits.reverse();
  const count = visits.length;
  const parents = new Int32Array(count);
  const pivotCounts = new Int32Array(count);
  const lists = new ListBuilder(count, unknownOfRank.length);
  visits.forEach(({ front: { pivots, border }, parent }, index) => {
    parents[index] = parent < 0 ? -1 : count - 1 - parent;
    pivotCounts[index] = pivots.length;
    const size = pivots.length + border.length;
    const ranks = lists.reserve(size).subarray(lists.length, lists.length + size);
    ranks.set(pivots);
    ranks.set(border, pivots.length);
    ranks.subarray(0, pivots.length).sort();
    ranks.subarray(pivots.length).sort();
    lists.close(lists.length + size);
  });
  const { start, items } = lists.finish();
  for (let p = 0; p < items.length; p++) items[p] = unknownOfRank[items[p]];
  return { parents, pivotCounts, nodeStart: start, nodes: items };
}
