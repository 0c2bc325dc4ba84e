import type { FrontTables } from "./plan.ts";

const PANEL = 64;
/** Room for headers and a few delayed pivots, which matters only to the smallest matrices. */
const SLACK_BYTES = 8192;

/** Bytes for the kernel's two regions of varying content. Pages that it never touches cost nothing. */
export interface Capacity {
  workspace: number;
  factors: number;
}

/** What the factorisation needs if few pivots are delayed. The kernel reports when it needs more. */
export function estimateCapacity({ parents, pivotCounts, nodeStart }: FrontTables): Capacity {
  const waitingBytes = new Float64Array(parents.length);
  let stack = 0;
  let workspace = 0;
  let factors = 0;
  for (let front = 0; front < parents.length; front++) {
    const pivots = pivotCounts[front];
    const padded = nodeStart[front + 1] - nodeStart[front] + 8;
    const block = parents[front] < 0 ? 0 : 8 * (padded - pivots) ** 2;
    const below = stack - waitingBytes[front];
    workspace = Math.max(
      workspace,
      Math.max(stack, below + block) + 8 * padded * (padded + 3 * Math.min(pivots, PANEL)),
    );
    stack = below + block;
    if (parents[front] >= 0) waitingBytes[parents[front]] += block;
    factors += 19 * pivots * (padded - pivots / 2) + 8 * padded;
  }
  return { workspace: 1.25 * workspace + SLACK_BYTES, factors: 1.1 * factors + SLACK_BYTES };
}
