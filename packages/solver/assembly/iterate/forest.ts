// The preconditioner: the Schur complement's diagonal, with a spanning forest of its strongest links, which factors
// without fill. Flows with linear costs tie the prices at their ends together far too stiffly for the diagonal alone.
import * as at from "../layout";
import { addReal, real, setReal } from "../memory/arrays";
import { Ints } from "../memory/ints";
import { BUCKETS, Link, linkAt, sortLinks } from "./links";
import { findSchurDiagonal } from "./schur";

export const FOREST_TABLES = 4;

function table(index: i32): Ints {
  return at.forest.from(index * at.frontRowCount);
}

/** The links in the order of elimination, each turned so that `first` is eliminated. */
function steps(): Ints {
  return table(0);
}

/** For a matrix that was loaded with these row scales and no leaf delayed. False if a pivot is zero. */
export function precondition(scales: usize): bool {
  const count = at.frontRowCount;
  if (!findSchurDiagonal()) return false;
  for (let index = 0; index < count; index++) at.rowPlace[at.frontRows[index]] = index;
  const degrees = table(1).reset(count, 0);
  const linkSums = table(2).reset(count, 0);
  sortLinks(scales);
  chooseLinks(table(3).reset(count, -1), degrees, linkSums);
  memory.copy(at.forestPivots, at.schurDiagonal, (count as usize) << 3);
  eliminate(degrees, linkSums);
  for (let index = 0; index < count; index++) if (!(abs(real(at.forestPivots, index)) > 0)) return false;
  return true;
}

/** Kruskal's algorithm. A node keeps only the exclusive-or of its links, which names the link once just one is left. */
function chooseLinks(joinedTo: Ints, degrees: Ints, linkSums: Ints): void {
  for (let bucket = BUCKETS - 1; bucket >= 0; bucket--) {
    for (let index = at.buckets[bucket]; index >= 0; index = linkAt(index).next) {
      const link = linkAt(index);
      const one = rootOf(joinedTo, link.first);
      const other = rootOf(joinedTo, link.second);
      if (one === other) continue;
      joinedTo[one] = other;
      tally(link.first, index, 1, degrees, linkSums);
      tally(link.second, index, 1, degrees, linkSums);
    }
  }
}

function tally(node: i32, link: i32, change: i32, degrees: Ints, linkSums: Ints): void {
  degrees.advance(node, change);
  linkSums[node] ^= link;
}

function rootOf(joinedTo: Ints, start: i32): i32 {
  let node = start;
  for (; joinedTo[node] >= 0; node = joinedTo[node]) {
    if (joinedTo[joinedTo[node]] >= 0) joinedTo[node] = joinedTo[joinedTo[node]];
  }
  return node;
}

/** From the tips inward. A link's entries end up divided by its pivot. */
function eliminate(degrees: Ints, linkSums: Ints): void {
  at.forestSteps = 0;
  for (let tip = 0; tip < at.frontRowCount; tip++) {
    for (let node = tip; degrees[node] === 1; ) {
      const index = linkSums[node];
      const link = linkAt(index);
      if (link.first !== node) turn(link);
      link.forward /= real(at.forestPivots, node);
      addReal(at.forestPivots, link.second, -link.backward * link.forward);
      link.backward /= real(at.forestPivots, node);
      steps()[at.forestSteps++] = index;
      degrees[node] = 0;
      node = link.second;
      tally(node, index, -1, degrees, linkSums);
    }
  }
}

function turn(link: Link): void {
  const node = link.first;
  const entry = link.forward;
  link.first = link.second;
  link.second = node;
  link.forward = link.backward;
  link.backward = entry;
}

/** Solves with the preconditioner, divided by its diagonal as the Schur complement is. */
export function solveForest(rhs: usize, x: usize, transposed: bool): void {
  const order = steps();
  for (let node = 0; node < at.frontRowCount; node++) setReal(x, node, real(rhs, node) * real(at.schurDiagonal, node));
  for (let step = 0; step < at.forestSteps; step++) {
    const link = linkAt(order[step]);
    addReal(x, link.second, -(transposed ? link.forward : link.backward) * real(x, link.first));
  }
  for (let node = 0; node < at.frontRowCount; node++) setReal(x, node, real(x, node) / real(at.forestPivots, node));
  for (let step = at.forestSteps - 1; step >= 0; step--) {
    const link = linkAt(order[step]);
    addReal(x, link.first, -(transposed ? link.backward : link.forward) * real(x, link.second));
  }
}
