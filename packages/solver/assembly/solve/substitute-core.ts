// Forward and back substitution through the stored panels. A transposed solve swaps the roles of L and U.

import { each, share } from "../each";
import { END_PLACE, FIRST_PLACE, HEADER, LOWER, NEXT, PIVOTS, PREVIOUS, STORED_QUAD, UPPER } from "../factor/panels";
import { branchCount, factors, isTransposed, target, work, workspace } from "../layout";
import { int, QUAD, real, setReal, subtractQuad } from "../memory/arrays";
import { currentPart, enterPart } from "../parts";

/** Solves for the unknowns of the fronts, from the right-hand side in `work`, which it overwrites. */
export function substituteCore(): void {
  // On the way up every branch adds to the trunk's unknowns, so they take turns.
  each(branchCount, forwardThrough);
  substituteTrunk();
  share(branchCount, backwardThrough);
}

export function substituteTrunk(): void {
  forwardThrough(branchCount);
  backwardThrough(branchCount);
}

function forwardThrough(part: i32): void {
  enterPart(part);
  for (let panel = int(factors, NEXT) as usize; int(panel, PIVOTS) > 0; panel = int(panel, NEXT) as usize) {
    forward(panel, isTransposed);
  }
}

function backwardThrough(part: i32): void {
  enterPart(part);
  const last = int(currentPart.panelsEnd, PREVIOUS) as usize;
  for (let panel = last; int(panel, PIVOTS) > 0; panel = int(panel, PREVIOUS) as usize) {
    backward(panel, target, isTransposed);
  }
}

function forward(panel: usize, transposed: bool): void {
  const local = workspace;
  const vector = work;
  const side = int(panel, transposed ? UPPER : LOWER) as usize;
  const first = int(panel, FIRST_PLACE);
  const end = int(panel, END_PLACE);
  clearEdges(end);
  for (let place = first; place < end; place++) setReal(local, place, real(vector, int(side, place)));
  for (let pivot = 0, count = int(panel, PIVOTS); pivot < count; pivot++) {
    let value = real(local, first + pivot);
    if (!transposed) value *= real(panel + HEADER, pivot);
    const factor = f64x2.splat(value);
    const stop = int(side, end + pivot + 1) as usize;
    for (let quad = int(side, end + pivot) as usize; quad < stop; quad += STORED_QUAD) {
      subtractQuad(local + load<u32>(quad, QUAD), quad, factor);
    }
  }
  for (let place = first; place < end; place++) setReal(vector, int(side, place), real(local, place));
}

function backward(panel: usize, solution: usize, transposed: bool): void {
  const local = workspace;
  const side = int(panel, transposed ? LOWER : UPPER) as usize;
  const otherSide = int(panel, transposed ? UPPER : LOWER) as usize;
  const first = int(panel, FIRST_PLACE);
  const end = int(panel, END_PLACE);
  const count = int(panel, PIVOTS);
  clearEdges(end);
  for (let place = first; place < first + count; place++) setReal(local, place, 0);
  for (let place = first + count; place < end; place++) setReal(local, place, real(solution, int(side, place)));
  for (let pivot = count - 1; pivot >= 0; pivot--) {
    let low = f64x2.splat(0);
    let high = low;
    // From the far end, so that the values found last are needed last.
    const stop = int(side, end + pivot) as usize;
    for (let quad = (int(side, end + pivot + 1) as usize) - STORED_QUAD; quad >= stop; quad -= STORED_QUAD) {
      const known = local + load<u32>(quad, QUAD);
      low = f64x2.add(low, f64x2.mul(v128.load(quad), v128.load(known)));
      high = f64x2.add(high, f64x2.mul(v128.load(quad, 16), v128.load(known, 16)));
    }
    low = f64x2.add(low, high);
    const sum = f64x2.extract_lane(low, 0) + f64x2.extract_lane(low, 1);
    const given = real(work, int(otherSide, first + pivot));
    const inverse = real(panel + HEADER, pivot);
    const value = transposed ? (given - sum) * inverse : given * inverse - sum;
    setReal(local, first + pivot, value);
    setReal(solution, int(side, first + pivot), value);
  }
}

/** The first and last quads reach past the panel's unknowns. A stale NaN there would survive being multiplied by 0. */
function clearEdges(end: i32): void {
  for (let place = 0; place < 3; place++) {
    setReal(workspace, place, 0);
    setReal(workspace, end + place, 0);
  }
}
