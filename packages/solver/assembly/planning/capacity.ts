// Each part's two regions of varying content, its factors and its workspace, which come last in memory.
import * as form from "../bordered/form";
import { PANEL } from "../factor/front";
import * as at from "../layout";
import { allot, release } from "../memory/allocate";
import { addReal, real } from "../memory/arrays";
import { partAt } from "../parts";
import { FACTORS_FULL, WORKSPACE_FULL } from "../status";

/** Room for headers and a few delayed pivots, which matters only to the smallest matrices. */
const SLACK_BYTES: f64 = 8192;
const ENLARGEMENT: f64 = 1.5;

/** The whole memory that the factorisation needs if few pivots are delayed. `factor` reports when it needs more. */
export function plannedBytes(): f64 {
  measureParts();
  let bytes = allot(0) as f64;
  for (let index = 0; index <= at.branchCount; index++) {
    const part = partAt(index);
    part.factorBytes = inWholeLines(1.1 * part.factorBytes + SLACK_BYTES);
    part.workspaceBytes = inWholeLines(1.25 * part.workspaceBytes + SLACK_BYTES);
    bytes += part.factorBytes + part.workspaceBytes;
  }
  return bytes;
}

function inWholeLines(bytes: f64): f64 {
  return 64 * floor(bytes / 64);
}

function measureParts(): void {
  for (let index = 0; index <= at.branchCount; index++) {
    partAt(index).factorBytes = 0;
    partAt(index).workspaceBytes = 0;
  }
  const waitingBytes = allot((at.frontCount as u64) << 3);
  memory.fill(waitingBytes, 0, at.frontCount << 3);
  let stack: f64 = 0;
  let stackBeforeBranch: f64 = 0;
  for (let front = 0, branch = 0; front < at.frontCount; front++) {
    if (front === partAt(branch).endFront) branch++;
    if (front === partAt(branch).firstFront) stackBeforeBranch = stack;
    const isInBranch = branch < at.branchCount && front >= partAt(branch).firstFront;
    const part = partAt(isInBranch ? branch : at.branchCount);
    const parent = at.parents[front];
    const pivots = at.pivotCounts[front] as f64;
    const padded = (at.nodeStart[front + 1] - at.nodeStart[front] + 8) as f64;
    const block = parent < 0 ? 0 : 8 * (padded - pivots) * (padded - pivots);
    const after = stack - real(waitingBytes, front) + block;
    const ownStack = max(stack, after) - (isInBranch ? stackBeforeBranch : 0);
    part.workspaceBytes = max(part.workspaceBytes, ownStack + 8 * padded * (padded + 3 * min(pivots, PANEL as f64)));
    part.factorBytes += 19 * pivots * (padded - pivots / 2) + 8 * padded;
    stack = after;
    if (parent >= 0) addReal(waitingBytes, parent, block);
  }
  release(waitingBytes);
}

/** Makes more room in the parts that ran out of it, and so discards the factors. */
export function enlarge(): void {
  for (let index = 0; index <= at.branchCount; index++) {
    const part = partAt(index);
    if (part.status === FACTORS_FULL) part.factorBytes = inWholeLines(ENLARGEMENT * part.factorBytes);
    if (part.status === WORKSPACE_FULL) part.workspaceBytes = inWholeLines(ENLARGEMENT * part.workspaceBytes);
  }
  release(at.regions);
  allotRegions();
}

/** The factors come first, as they fill the pages that the analysis has touched. */
export function allotRegions(): void {
  let bytes: f64 = 0;
  for (let index = 0; index <= at.branchCount; index++)
    bytes += partAt(index).factorBytes + partAt(index).workspaceBytes;
  at.regions = allot(bytes as u64);
  let address = at.regions;
  for (let index = 0; index <= at.branchCount; index++) {
    partAt(index).factors = address;
    address += partAt(index).factorBytes as usize;
  }
  at.workspaces = address;
  for (let index = 0; index <= at.branchCount; index++) {
    partAt(index).workspace = address;
    address += partAt(index).workspaceBytes as usize;
  }
  at.regionsEnd = address;
  form.hasDenseFactors = false;
}
