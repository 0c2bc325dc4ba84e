// The tree of fronts is cut into branches, which threads factor side by side, and the trunk, which is all the rest.
// The cut depends on the pattern alone, so every sum has the same order on any number of threads.
import { seat } from "./each";
import * as at from "./layout";

@unmanaged
export class Part {
  factorBytes: f64;
  workspaceBytes: f64;
  /** A branch is a run of whole subtrees. The trunk spans all fronts, and skips the branches. */
  firstFront: i32;
  endFront: i32;
  factors: usize;
  workspace: usize;
  // What the last factorisation left.
  status: i32;
  panelsEnd: usize;
  stackTop: usize;
}

export const PART_BYTES = 64;

export let currentPart = changetype<Part>(0);

/** The trunk is the part after the last branch. */
export function partAt(index: i32): Part {
  return changetype<Part>(at.parts + PART_BYTES * index);
}

export function enterPart(index: i32): void {
  currentPart = partAt(index);
  at.factors = currentPart.factors;
  at.factorsEnd = currentPart.factors + (currentPart.factorBytes as usize);
  at.workspace = currentPart.workspace;
  at.workspaceEnd = currentPart.workspace + (currentPart.workspaceBytes as usize);
  at.rowPlace = at.places.from(2 * seat * at.order);
  at.columnPlace = at.rowPlace.from(at.order);
}
