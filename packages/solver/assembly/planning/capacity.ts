// The two regions of varying content, which come last in memory.
import { PANEL } from "../factor/front";
import * as at from "../layout";
import { allot, release } from "../memory/allocate";
import { addReal, real } from "../memory/arrays";

/** Room for headers and a few delayed pivots, which matters only to the smallest matrices. */
const SLACK_BYTES: f64 = 8192;
const ENLARGEMENT: f64 = 1.5;

export function countFlops(): f64 {
  let flops: f64 = 0;
  for (let front = 0; front < at.frontCount; front++) {
    const size = (at.nodeStart[front + 1] - at.nodeStart[front]) as f64;
    const border = size - (at.pivotCounts[front] as f64);
    flops += (2 * (size * size * size - border * border * border)) / 3;
  }
  return flops;
}

/** Allots what the factorisation needs if few pivots are delayed. `factor` reports when it needs more. */
export function allotRegions(): void {
  const waitingBytes = allot((at.frontCount as u64) << 3);
  memory.fill(waitingBytes, 0, at.frontCount << 3);
  let stack: f64 = 0;
  let workspace: f64 = 0;
  let factors: f64 = 0;
  for (let front = 0; front < at.frontCount; front++) {
    const parent = at.parents[front];
    const pivots = at.pivotCounts[front] as f64;
    const padded = (at.nodeStart[front + 1] - at.nodeStart[front] + 8) as f64;
    const block = parent < 0 ? 0 : 8 * (padded - pivots) * (padded - pivots);
    const after = stack - real(waitingBytes, front) + block;
    workspace = max(workspace, max(stack, after) + 8 * padded * (padded + 3 * min(pivots, PANEL as f64)));
    stack = after;
    if (parent >= 0) addReal(waitingBytes, parent, block);
    factors += 19 * pivots * (padded - pivots / 2) + 8 * padded;
  }
  release(waitingBytes);
  place(1.25 * workspace + SLACK_BYTES, 1.1 * factors + SLACK_BYTES);
}

/** Makes more room in the workspace or else for the factors, and so discards the factors. */
export function enlarge(isWorkspace: bool): void {
  const workspace = (at.workspaceEnd - at.workspace) as f64;
  const factors = (at.factorsEnd - at.factors) as f64;
  release(at.factors);
  place(isWorkspace ? ENLARGEMENT * workspace : workspace, isWorkspace ? factors : ENLARGEMENT * factors);
}

/** The factors come first, as they fill the pages that the analysis has touched. */
function place(workspace: f64, factors: f64): void {
  const workspaceBytes = (workspace as u64) & ~63;
  const factorBytes = (factors as u64) & ~63;
  at.factors = allot(factorBytes + workspaceBytes);
  at.factorsEnd = at.factors + (factorBytes as usize);
  at.workspace = at.factorsEnd;
  at.workspaceEnd = at.workspace + (workspaceBytes as usize);
}
