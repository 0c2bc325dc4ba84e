// The multifrontal factorisation: assemble each front, eliminate what pivots it can, and pass the rest to its parent.

import * as at from "../layout";
import { FACTORED, FACTORS_FULL, SINGULAR, WORKSPACE_FULL } from "../status";
import { addEntries, placeUnknowns } from "./assemble";
import { addContributions, clearStack, pushContribution, stackTop } from "./contributions";
import { roomForDelays } from "./delays";
import * as open from "./front";
import { addLeaves } from "./leaves";
import { clearPanels, storePanel } from "./panels";
import { EMPTY_ROW, TAKEN, tryPivot } from "./pivot";
import { packLower, packUpper, updateRest } from "./tiles";

/** How far the threshold falls each time a front has more pivots left than its parent accepts. */
const RELAXATION: f64 = 1e-2;

/** Factors the matrix that `loadRows` has loaded. */
export function factor(): i32 {
  let status = FACTORED;
  at.iterationGoal = -1;
  clearStack();
  clearPanels();
  for (let front = 0; front < at.frontCount && status === FACTORED; front++) {
    const delayed = at.delayedCounts[front];
    const size = at.nodeStart[front + 1] - at.nodeStart[front] + delayed;
    if (!open.openFront(size, at.pivotCounts[front] + delayed, stackTop)) return WORKSPACE_FULL;
    const freePlace = placeUnknowns(front);
    addContributions(front, freePlace);
    addEntries(front);
    addLeaves(front, freePlace);
    status = eliminateFront(at.parents[front]);
  }
  return status;
}

function eliminateFront(parent: i32): i32 {
  const room = roomForDelays(parent);
  let share = at.threshold;
  let start = 0;
  let place = 0;
  // Rows from `untriedEnd` on have failed in this sweep. Later pivots may help them, so they get a second one.
  let untriedEnd = open.summed;
  let sweeps = 0;
  while (place < open.summed) {
    if (place === untriedEnd) {
      if (++sweeps >= 2) {
        if (open.summed - place <= room) break;
        share *= RELAXATION;
      }
      untriedEnd = open.summed;
    }
    const outcome = tryPivot(start, place, share);
    if (outcome === EMPTY_ROW) return SINGULAR;
    if (outcome !== TAKEN) open.swapRows(place, --untriedEnd);
    else if (++place - start === open.PANEL) {
      if (!finishPanel(start, open.PANEL)) return FACTORS_FULL;
      start = place;
    }
  }
  if (place > start && !finishPanel(start, place - start)) return FACTORS_FULL;
  if (parent < 0) return FACTORED;
  at.delayedCounts[parent] = at.delayedCounts[parent] + open.summed - place;
  return pushContribution(place, parent) ? FACTORED : WORKSPACE_FULL;
}

function finishPanel(start: i32, count: i32): bool {
  packUpper(start, count);
  packLower(start, count);
  updateRest(start, count);
  return storePanel(start, count);
}
