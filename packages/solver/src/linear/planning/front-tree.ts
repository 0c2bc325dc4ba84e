import type { Graph, Lists } from "../ordering/lists.ts";
import { BorderUnion } from "./border-union.ts";

/** Fronts merge freely up to the kernel's panel of pivots. */
const PANEL = 64;
/** The fixed cost of a front, in the units of `cost`. */
const FRONT_OVERHEAD = 400;

/** A dense matrix in which some pivots are eliminated. Nodes go by their rank in the elimination order. */
export interface Front {
  pivots: number[];
  /** The later nodes that its pivots reach, in no order. */
  border: Int32Array;
  children: Front[];
}

/** The roots of the assembly tree, with small fronts merged into larger ones where that saves time. */
export function buildFrontTree(graph: Graph, groups: Lists): Front[] {
  const size = groups.items.length;
  const groupCount = groups.start.length - 1;
  const rank = new Int32Array(size);
  const groupOfRank = new Int32Array(size);
  for (let group = 0; group < groupCount; group++) {
    for (let p = groups.start[group]; p < groups.start[group + 1]; p++) {
      rank[groups.items[p]] = p;
      groupOfRank[p] = group;
    }
  }
  const union = new BorderUnion(size);
  const waiting = new Array<Front[] | undefined>(groupCount);
  const roots: Front[] = [];
  for (let group = 0; group < groupCount; group++) {
    const children = waiting[group] ?? [];
    const pivots: number[] = [];
    waiting[group] = undefined;
    union.begin(groups.start[group + 1]);
    for (let p = groups.start[group]; p < groups.start[group + 1]; p++) {
      pivots.push(p);
      union.addNeighbours(graph, groups.items[p], rank);
    }
    for (const child of children) union.add(child.border);
    const front: Front = { pivots, border: union.keep(), children: [] };
    const parent = front.border.length > 0 ? groupOfRank[union.lowest] : -1;
    adopt(front, mergeSiblings(children, union));
    if (parent < 0) roots.push(front);
    else if (waiting[parent]) waiting[parent].push(front);
    else waiting[parent] = [front];
  }
  return roots;
}

/** The work of clearing, packing and passing on a front. Its arithmetic hardly depends on merging, as zeros are skipped. */
function cost(pivots: number, border: number): number {
  const size = pivots + border;
  return FRONT_OVERHEAD + 0.25 * size * size + border * border + 3 * pivots * size;
}

function isWorthMerging(first: Front, second: Front, border: number): boolean {
  const pivots = first.pivots.length + second.pivots.length;
  const apart = cost(first.pivots.length, first.border.length) + cost(second.pivots.length, second.border.length);
  return cost(pivots, border) < apart;
}

/** A wide border takes more pivots, or the blocks that wait for the parent would outweigh the factors. */
function fitsOnePanel(first: Front, second: Front): boolean {
  return first.pivots.length + second.pivots.length <= Math.max(PANEL, second.border.length / 3);
}

/** Siblings that share most of a border become one front, whose update is of high rank and is passed on once. */
function mergeSiblings(siblings: Front[], union: BorderUnion): Front[] {
  if (siblings.length < 3) return siblings;
  siblings.sort((a, b) => b.border.length - a.border.length);
  const merged = [siblings[0]];
  for (const next of siblings.slice(1)) {
    const last = merged[merged.length - 1];
    if (fitsOnePanel(next, last)) {
      union.begin(0);
      union.add(last.border);
      union.add(next.border);
      if (isWorthMerging(last, next, union.size)) {
        if (union.size > last.border.length) last.border = union.keep();
        absorb(last, next);
        continue;
      }
    }
    merged.push(next);
  }
  return merged;
}

function adopt(parent: Front, children: Front[]): void {
  if (children.length > 1) children.sort((a, b) => b.border.length - a.border.length);
  for (const child of children) {
    const addsFewZeros = child.border.length >= 0.8 * (parent.pivots.length + parent.border.length);
    const merges = (addsFewZeros || fitsOnePanel(child, parent)) && isWorthMerging(child, parent, parent.border.length);
    if (merges) absorb(parent, child);
    else parent.children.push(child);
  }
}

function absorb(front: Front, other: Front): void {
  front.pivots = joinLists(front.pivots, other.pivots);
  front.children = joinLists(front.children, other.children);
}

/** Appends the shorter list to the longer, so that a long chain of merges stays linear. */
function joinLists<Item>(first: Item[], second: Item[]): Item[] {
  if (first.length < second.length) return joinLists(second, first);
  for (const item of second) first.push(item);
  return first;
}
