import { leastPivot } from "../bordered/reduced-rows";
import * as at from "../layout";
import { int } from "../memory/arrays";
import { currentPart } from "../parts";
import { FACTORED, FACTORS_FULL, SINGULAR, WORKSPACE_FULL } from "../status";
import { pushContribution } from "./contributions";
import { roomForDelays } from "./delays";
import * as open from "./front";
import { storePanel } from "./panels";
import { EMPTY_ROW, TAKEN, tryPivot } from "./pivot";
import { packUpper } from "./tiles";
import { updateRest } from "./update";

/** How far the threshold falls each time a front has more pivots left than its parent accepts. */
const RELAXATION: f64 = 1e-2;

/** Eliminates what pivots of the open front it can, and pushes the rest for its parent, which is −1 for a root. */
export function eliminateFront(parent: i32, isInBlock: bool): i32 {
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
    const outcome = tryPivot(start, place, share, isInBlock ? leastPivot(int(open.rowIds, place)) : 0);
    if (outcome === EMPTY_ROW) return SINGULAR;
    if (outcome !== TAKEN) open.swapRows(place, --untriedEnd);
    else if (++place - start === open.PANEL) {
      if (!finishPanel(start, open.PANEL)) return FACTORS_FULL;
      start = place;
    }
  }
  if (place > start && !finishPanel(start, place - start)) return FACTORS_FULL;
  if (parent < 0) return FACTORED;
  if (parent < currentPart.endFront) at.delayedCounts.advance(parent, open.summed - place);
  return pushContribution(place, parent) ? FACTORED : WORKSPACE_FULL;
}

function finishPanel(start: i32, count: i32): bool {
  packUpper(start, count);
  updateRest(start, count);
  return storePanel(start, count);
}
