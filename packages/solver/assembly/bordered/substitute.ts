// Solves with a bordered form: in the blocks, then for the linking unknowns, and in the blocks again.
import * as at from "../layout";
import { real, realAt, setReal } from "../memory/arrays";
import { subtractProduct } from "./entries";
import * as form from "./form";
import { iterateOnBorder, solveDense } from "./gcr";
import { divideByPivots, passThroughBlocks } from "./product";

/** Solves for the unknowns of the fronts, from the right-hand side in `work`, which it overwrites. */
export function substituteBordered(): void {
  const transposed = at.isTransposed;
  const equations = transposed ? form.columnOfRank : form.rowOfRank;
  const unknowns = transposed ? form.rowOfRank : form.columnOfRank;
  const idle = form.belowStart.from(form.blockCount);
  const linkingRhs = realAt(form.given, form.firstLinking);
  const linking = realAt(form.found, form.firstLinking);
  for (let rank = 0; rank < at.frontRowCount; rank++) setReal(form.given, rank, real(at.work, equations[rank]));
  if (transposed) {
    divideByPivots(form.given, form.firstIdle, at.frontRowCount);
    subtractProduct(idle[0], idle[1], form.given, form.given, true);
  }
  passThroughBlocks(form.given, 0, linkingRhs);
  if (at.iterationGoal < 0) solveDense(linkingRhs, linking);
  else iterateOnBorder(linkingRhs, linking);
  passThroughBlocks(form.given, linking, 0);
  for (let rank = form.firstIdle; rank < at.frontRowCount; rank++) setReal(form.found, rank, real(form.given, rank));
  if (!transposed) {
    subtractProduct(idle[0], idle[1], form.found, form.found, false);
    divideByPivots(form.found, form.firstIdle, at.frontRowCount);
  }
  for (let rank = 0; rank < at.frontRowCount; rank++) setReal(at.target, unknowns[rank], real(form.found, rank));
}
