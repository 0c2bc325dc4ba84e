// Splits the unknowns into leaves, of which no two are neighbours, and the core, whose nodes are numbered from 0.
// The leaves are those that minimum degree would take first: they have no neighbour of lower degree.
import { each } from "../each";
import * as at from "../layout";
import { ints, resize } from "../memory/allocate";
import { NO_INTS } from "../memory/ints";
import { Lists, NO_LISTS, transpose } from "./lists";

/** A leaf has at most this many entries in its row and column together, so its update is cheap without a front. */
export const MOST_LEAF_ENTRIES = 32;

export const LEAF = -1;

/** The pattern off the diagonal, by rows and by columns. */
export let rows = NO_LISTS;
export let columns = NO_LISTS;
/** Each unknown's node in the core, or LEAF. */
export let nodeOf = NO_INTS;
export let unknownOf = NO_INTS;
export let coreSize = 0;

export function splitOffLeaves(): void {
  rows = Lists.of(at.order, at.rowStart, at.columns);
  columns = transpose(rows, at.order);
  nodeOf = ints(at.order);
  unknownOf = ints(at.order);
  coreSize = 0;
  each(at.order, classify);
  resize(unknownOf, coreSize);
}

function classify(unknown: i32): void {
  const degree = inline.always(degreeOf(unknown));
  if (degree <= MOST_LEAF_ENTRIES && isLowest(rows, unknown, degree) && isLowest(columns, unknown, degree)) {
    nodeOf[unknown] = LEAF;
  } else {
    nodeOf[unknown] = coreSize;
    unknownOf[coreSize++] = unknown;
  }
}

function degreeOf(unknown: i32): i32 {
  return rows.length(unknown) + columns.length(unknown);
}

function isLowest(side: Lists, unknown: i32, degree: i32): bool {
  const others = side.at(unknown);
  for (let p = 0, length = side.length(unknown); p < length; p++) {
    const other = others[p];
    if (inline.always(degreeOf(other)) < degree || (other < unknown && nodeOf[other] === LEAF)) return false;
  }
  return true;
}
