// Products with the Schur complement of the blocks, without forming it.
import { each, share } from "../each";
import * as at from "../layout";
import { addRun, real, realAt, setReal } from "../memory/arrays";
import { subtractProduct } from "./entries";
import * as form from "./form";

/** The blocks are dealt into this many tasks, each with a sum of its own, so that the total has a fixed order. */
export const SLICES = 8;
/** Blocks with fewer unknowns than this in all take less time than waking a thread. */
const LEAST_SHARED_RANKS = 10_000;

/**
 * Solves the blocks for rhs − right·values, into `found`, and subtracts below·found from `sums`. `values` and `sums`
 * have an entry for each linking unknown. Any of the three may be 0, for none.
 */
export function passThroughBlocks(rhs: usize, values: usize, sums: usize): void {
  const size = form.firstIdle - form.firstLinking;
  form.blockRhs = rhs;
  form.linkingValues = values;
  if (form.firstLinking < LEAST_SHARED_RANKS) each(SLICES, passThroughSlice);
  else share(SLICES, passThroughSlice);
  for (let slice = 0; sums !== 0 && slice < SLICES; slice++) addRun(sums, realAt(form.sliceSums, slice * size), size);
}

function passThroughSlice(slice: i32): void {
  const size = form.firstIdle - form.firstLinking;
  const sums = realAt(form.sliceSums, slice * size);
  memory.fill(sums, 0, size << 3);
  const end = (((slice + 1) * (form.blockCount as i64)) / SLICES) as i32;
  for (let block = ((slice * (form.blockCount as i64)) / SLICES) as i32; block < end; block++) {
    passThroughBlock(block, realAt(sums, -form.firstLinking));
  }
}

function passThroughBlock(block: i32, sums: usize): void {
  const transposed = at.isTransposed;
  const first = form.blockStart[block];
  const end = form.blockStart[block + 1];
  const vector = form.found;
  const into = transposed ? form.belowStart : form.rightStart;
  const before = transposed ? form.upperStart : form.lowerStart;
  const after = transposed ? form.lowerStart : form.upperStart;
  const outOf = transposed ? form.rightStart : form.belowStart;
  if (form.blockRhs === 0) memory.fill(realAt(vector, first), 0, (end - first) << 3);
  else memory.copy(realAt(vector, first), realAt(form.blockRhs, first), (end - first) << 3);
  if (form.linkingValues !== 0) {
    subtractProduct(into[block], into[block + 1], vector, realAt(form.linkingValues, -form.firstLinking), transposed);
  }
  subtractProduct(before[first], before[end], vector, vector, transposed);
  divideByPivots(vector, first, end);
  subtractProduct(after[end], after[first], vector, vector, transposed);
  if (form.blockRhs === 0 || form.linkingValues === 0) {
    subtractProduct(outOf[block], outOf[block + 1], sums, vector, transposed);
  }
}

export function divideByPivots(vector: usize, first: i32, end: i32): void {
  for (let rank = first; rank < end; rank++) setReal(vector, rank, real(vector, rank) * real(form.inversePivots, rank));
}

/** product = S·values, or Sᵀ·values. */
export function multiplyBySchur(values: usize, product: usize): void {
  const first = form.firstLinking;
  const size = form.firstIdle - first;
  const dense = form.belowStart.from(form.blockCount + 1);
  for (let place = 0; place < size; place++) {
    setReal(product, place, -real(at.diagonal, form.rowOfRank[first + place]) * real(values, place));
  }
  subtractProduct(dense[0], dense[1], realAt(product, -first), realAt(values, -first), at.isTransposed);
  passThroughBlocks(0, values, product);
  for (let place = 0; place < size; place++) setReal(product, place, -real(product, place));
}
