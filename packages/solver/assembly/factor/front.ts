// The open front: a dense square matrix, row by row and padded with zeros to whole quads, and the scratch beside it.
// Its first `summed` rows and columns are complete, and so may hold pivots.

import { columnPlace, isBordered, rowPlace, workspaceEnd } from "../layout";
import { int, QUAD, realAt, setInt, swapReals } from "../memory/arrays";

/** The most pivots eliminated together: one bit each in a u64. */
export const PANEL = 64;
/** The place of a column whose entries are to be lost. In a bordered form a spare quad lies before each row. */
export const NOWHERE = -1;

export let size: i32 = 0;
export let summed: i32 = 0;
/** The bytes of a padded row, and the distance between rows. */
export let width: usize = 0;
export let stride: usize = 0;
export let matrix: usize = 0;
/** The unknown that each row, and each column, belongs to. */
export let rowIds: usize = 0;
export let columnIds: usize = 0;
/** The panel's rows of U, each divided by its pivot and zero up to and including it. */
export let pivotRows: usize = 0;
export let inverses: usize = 0;
/** The panel's L and U by tiles of four rows or columns: a quad for each pivot, and a mask of the non-zero quads. */
export let lowerTiles: usize = 0;
export let upperTiles: usize = 0;
export let lowerMasks: usize = 0;
export let upperMasks: usize = 0;
/** For each pivot of the panel, the earlier ones whose row of U reaches its column. */
export let reachMasks: usize = 0;

/** Lays out a zero front at the end of the workspace. False if it would reach below `floor`. */
export function openFront(order: i32, candidates: i32, floor: usize): bool {
  const padded = ((order + 3) & ~3) as usize;
  const depth = min(candidates, PANEL) as usize;
  size = order;
  summed = candidates;
  width = padded << 3;
  stride = isBordered ? width + QUAD : width;
  // Rows a multiple of 512 bytes apart would compete for the same few cache sets.
  if (stride % 512 === 0) stride += QUAD;
  const bytes = (stride as u64) * ((padded + 3 * depth + 2) as u64) + 16 * PANEL;
  if (bytes > ((workspaceEnd - floor) as u64)) return false;
  matrix = workspaceEnd - stride * padded;
  pivotRows = matrix - stride * depth;
  lowerTiles = pivotRows - stride * depth;
  upperTiles = lowerTiles - stride * depth;
  rowIds = upperTiles - (padded << 2);
  columnIds = rowIds - (padded << 2);
  lowerMasks = columnIds - (padded << 1);
  upperMasks = lowerMasks - (padded << 1);
  inverses = upperMasks - 8 * PANEL;
  reachMasks = inverses - 8 * PANEL;
  memory.fill(matrix, 0, stride * padded);
  return true;
}

export function rowAt(place: i32): usize {
  return matrix + stride * (place as usize);
}

export function placeRow(place: i32, unknown: i32): void {
  setInt(rowIds, place, unknown);
  rowPlace[unknown] = place;
}

export function placeColumn(place: i32, unknown: i32): void {
  setInt(columnIds, place, unknown);
  columnPlace[unknown] = place;
}

export function swapRows(first: i32, second: i32): void {
  const one = rowAt(first);
  const other = rowAt(second);
  for (let column = 0; column < size; column++) swapReals(realAt(one, column), realAt(other, column));
  const unknown = int(rowIds, first);
  placeRow(first, int(rowIds, second));
  placeRow(second, unknown);
}

/** Swaps two columns in the panel that began at `start`, whose latest row is `first`, and in the rows below. */
export function swapColumns(start: i32, first: i32, second: i32): void {
  for (let row = rowAt(start), end = rowAt(size); row < end; row += stride) {
    swapReals(realAt(row, first), realAt(row, second));
  }
  for (let row = pivotRows, pivot = start; pivot <= first; pivot++, row += stride) {
    swapReals(realAt(row, first), realAt(row, second));
  }
  const unknown = int(columnIds, first);
  placeColumn(first, int(columnIds, second));
  placeColumn(second, unknown);
}
