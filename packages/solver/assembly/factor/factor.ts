// The multifrontal factorisation: assemble each front, eliminate what pivots it can, and pass the rest to its parent.

import { listBorderedForm } from "../bordered/border";
import * as form from "../bordered/form";
import { prepareToIterateOnBorder } from "../bordered/gcr";
import { assembleLinkingFront, hideLinkingColumns } from "../bordered/linking-front";
import { share } from "../each";
import * as at from "../layout";
import { currentPart, enterPart, partAt } from "../parts";
import { FACTORED, WORKSPACE_FULL } from "../status";
import { addEntries, placeUnknowns } from "./assemble";
import { addContributions, adoptContributions, clearStack, stackTop } from "./contributions";
import { eliminateFront } from "./eliminate";
import * as open from "./front";
import { addLeaves } from "./leaves";
import { clearPanels, lastPanel } from "./panels";

/** Factors the matrix that `loadRows` has loaded. */
export function factor(): i32 {
  at.iterationGoal = -1;
  partAt(at.branchCount).status = FACTORED;
  share(at.branchCount, factorBranch);
  for (let branch = 0; branch < at.branchCount; branch++) {
    if (partAt(branch).status !== FACTORED) return partAt(branch).status;
  }
  if (at.isBordered) return factorBorder();
  beginPart(at.branchCount);
  return endPart(factorTrunk());
}

function beginPart(index: i32): void {
  enterPart(index);
  clearStack();
  clearPanels();
}

function endPart(status: i32): i32 {
  currentPart.status = status;
  currentPart.panelsEnd = lastPanel;
  currentPart.stackTop = stackTop;
  return status;
}

function factorBranch(index: i32): void {
  beginPart(index);
  if (at.isBordered) hideLinkingColumns();
  endPart(factorFronts(currentPart.firstFront, currentPart.endFront));
}

function factorTrunk(): i32 {
  let front = 0;
  for (let index = 0; index < at.branchCount; index++) {
    const branch = partAt(index);
    const status = factorFronts(front, branch.firstFront);
    if (status !== FACTORED) return status;
    if (!adoptContributions(branch.workspace, branch.stackTop)) return WORKSPACE_FULL;
    front = branch.endFront;
  }
  return factorFronts(front, at.frontCount);
}

/** The linking front is left out if there are iterations to spend. */
function factorBorder(): i32 {
  listBorderedForm();
  if (at.iterationsLeft > 0) {
    prepareToIterateOnBorder();
    return FACTORED;
  }
  beginPart(at.branchCount);
  const status = assembleLinkingFront() ? eliminateFront(-1, false) : WORKSPACE_FULL;
  form.hasDenseFactors = status === FACTORED;
  return endPart(status);
}

function factorFronts(first: i32, end: i32): i32 {
  let status = FACTORED;
  for (let front = first; front < end && status === FACTORED; front++) status = factorFront(front);
  return status;
}

function factorFront(front: i32): i32 {
  const delayed = at.delayedCounts[front];
  const size = at.nodeStart[front + 1] - at.nodeStart[front] + delayed;
  if (!open.openFront(size, at.pivotCounts[front] + delayed, stackTop)) return WORKSPACE_FULL;
  const freePlace = placeUnknowns(front);
  addContributions(front, freePlace);
  addEntries(front);
  addLeaves(front, freePlace);
  return eliminateFront(at.parents[front], at.isBordered);
}
