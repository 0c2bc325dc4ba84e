// Solves with the factors of a bordered form: in the blocks, then for the linking unknowns, and in the blocks again.
import { share } from "../each";
import * as at from "../layout";
import { real, setReal } from "../memory/arrays";
import { Ints } from "../memory/ints";
import { substituteTrunk } from "../solve/substitute-core";
import { ENTRY, subtractProduct } from "./entries";
import * as form from "./form";
import { STRIP } from "./strip";

const UP = ENTRY as isize;
const DOWN = -UP;

/** Solves for the unknowns of the fronts, from the right-hand side in `work`, which it overwrites. */
export function substituteBordered(): void {
  const transposed = at.isTransposed;
  const given = transposed ? form.columnOfRank : form.rowOfRank;
  const sought = transposed ? form.rowOfRank : form.columnOfRank;
  const vector = form.ranked;
  for (let rank = 0; rank < at.frontRowCount; rank++) setReal(vector, rank, real(at.work, given[rank]));
  if (transposed) {
    divideByPivots(vector, form.firstIdle, at.frontRowCount);
    subtractIdle();
  }
  memory.copy(form.rankedCopy, vector, (form.firstLinking as usize) << 3);
  share(form.blockCount, (block: i32) => solveBlock(block, form.rankedCopy));
  subtractBorder(!transposed, form.rankedCopy);
  for (let rank = form.firstLinking; rank < form.firstIdle; rank++) setReal(at.work, given[rank], real(vector, rank));
  substituteTrunk();
  for (let rank = form.firstLinking; rank < form.firstIdle; rank++)
    setReal(vector, rank, real(at.target, sought[rank]));
  subtractBorder(transposed, vector);
  share(form.blockCount, (block: i32) => solveBlock(block, form.ranked));
  if (!transposed) {
    subtractIdle();
    divideByPivots(vector, form.firstIdle, at.frontRowCount);
  }
  for (let rank = 0; rank < at.frontRowCount; rank++) setReal(at.target, sought[rank], real(vector, rank));
}

function subtractGroups(starts: Ints, first: i32, end: i32, from: usize): void {
  subtractProduct(starts[first], starts[end], UP, form.ranked, from, at.isTransposed);
}

function subtractBorder(isBelow: bool, from: usize): void {
  if (isBelow) subtractGroups(form.belowStart, 0, form.blockCount, from);
  else subtractGroups(form.rightStart, 0, (form.firstIdle - form.firstLinking + STRIP - 1) / STRIP, from);
}

function subtractIdle(): void {
  subtractGroups(form.belowStart, form.blockCount + 1, form.blockCount + 2, form.ranked);
}

function solveBlock(block: i32, vector: usize): void {
  const first = form.blockStart[block];
  const end = form.blockStart[block + 1];
  const before = at.isTransposed ? form.upperStart : form.lowerStart;
  const after = at.isTransposed ? form.lowerStart : form.upperStart;
  subtractProduct(before[first], before[end], UP, vector, vector, at.isTransposed);
  divideByPivots(vector, first, end);
  subtractProduct(after[end], after[first], DOWN, vector, vector, at.isTransposed);
}

function divideByPivots(vector: usize, first: i32, end: i32): void {
  for (let rank = first; rank < end; rank++) setReal(vector, rank, real(vector, rank) * real(form.inversePivots, rank));
}
