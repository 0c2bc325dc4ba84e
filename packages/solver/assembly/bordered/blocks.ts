// Ranks the blocks' pivots, and copies their factors out of the panels, without the zeros.
import { END_PLACE, FIRST_PLACE, HEADER, LOWER, NEXT, PIVOTS, STORED_QUAD, UPPER } from "../factor/panels";
import * as at from "../layout";
import { allot, ints, release } from "../memory/allocate";
import { int, QUAD, real, setReal } from "../memory/arrays";
import { Ints } from "../memory/ints";
import { partAt } from "../parts";
import { append, makeRoom } from "./entries";
import * as form from "./form";

let rank = 0;
let listEnd: usize = 0;

function eachPanel(visit: (panel: usize) => void): void {
  rank = 0;
  for (let branch = 0; branch < at.branchCount; branch++) {
    const first = int(partAt(branch).factors, NEXT) as usize;
    for (let panel = first; int(panel, PIVOTS) > 0; panel = int(panel, NEXT) as usize) {
      visit(panel);
      rank += int(panel, PIVOTS);
    }
  }
}

export function rankBlocks(): void {
  form.blockCount = 0;
  form.blockStart = ints(at.frontCount);
  form.blockStart[0] = 0;
  eachPanel(rankPivots);
  form.firstLinking = rank;
}

function rankPivots(panel: usize): void {
  const first = int(panel, FIRST_PLACE);
  const count = int(panel, PIVOTS);
  for (let pivot = 0; pivot < count; pivot++) {
    giveRank(rank + pivot, int(int(panel, LOWER), first + pivot), int(int(panel, UPPER), first + pivot));
    setReal(form.inversePivots, rank + pivot, real(panel + HEADER, pivot));
    form.blockOfRank[rank + pivot] = form.blockCount;
  }
  // Only the last panel of a root leaves nothing over.
  if (first + count === int(panel, END_PLACE)) form.blockStart[++form.blockCount] = rank + count;
}

export function giveRank(given: i32, row: i32, column: i32): void {
  form.rowOfRank[given] = row;
  form.columnOfRank[given] = column;
  form.rankOfRow[row] = given;
  form.rankOfColumn[column] = given;
}

export function listBlockFactors(): void {
  form.lowerStart = ints(form.firstLinking + 1);
  form.upperStart = ints(form.firstLinking + 1);
  listSide(form.lowerStart, (panel: usize) => listPanel(panel, true));
  listSide(form.upperStart, (panel: usize) => listPanel(panel, false));
}

function listSide(starts: Ints, visit: (panel: usize) => void): void {
  listEnd = allot(0);
  eachPanel(visit);
  starts[form.firstLinking] = listEnd as i32;
  release(listEnd);
}

function listPanel(panel: usize, isLower: bool): void {
  const side = int(panel, isLower ? LOWER : UPPER) as usize;
  const places = int(panel, END_PLACE);
  const starts = isLower ? form.lowerStart : form.upperStart;
  let end = listEnd;
  makeRoom(end, (int(panel, PIVOTS) as u64) * places);
  for (let pivot = 0, count = int(panel, PIVOTS); pivot < count; pivot++) {
    const inverse = real(panel + HEADER, pivot);
    const stop = int(side, places + pivot + 1) as usize;
    starts[rank + pivot] = end as i32;
    for (let quad = int(side, places + pivot) as usize; quad < stop; quad += STORED_QUAD) {
      const unknowns = side + (load<u32>(quad, QUAD) >> 1);
      for (let lane = 0; lane < 4; lane++) {
        const value = real(quad, lane);
        if (value === 0) continue;
        if (isLower)
          end = inline.always(append(end, form.rankOfRow[int(unknowns, lane)], rank + pivot, value * inverse));
        else end = inline.always(append(end, rank + pivot, form.rankOfColumn[int(unknowns, lane)], value));
      }
    }
  }
  listEnd = end;
}
