import type { Jacobian } from "../jacobian.ts";
import type { Workspace } from "../point/workspace.ts";
import { LINEARITY, SIZEABLE } from "../settings.ts";

/**
 * Whether this is a sizeable model in which nearly all bounded variables are missing from their own conditions, as
 * flows with linear costs are. Newton steps overshoot there for a long while, and an interior point does not.
 */
export function isMostlyLinear({ variables, lower, upper, jacobian }: Workspace): boolean {
  if (variables < SIZEABLE) return false;
  let [bounded, linear] = [0, 0];
  for (let i = 0; i < variables; i += Math.ceil(variables / LINEARITY.sample)) {
    if (lower[i] === upper[i] || (lower[i] === -Infinity && upper[i] === Infinity)) continue;
    bounded++;
    if (!reads(jacobian, i, i, 2)) linear++;
  }
  return linear > LINEARITY.share * bounded;
}

/** Whether a row moves with a variable, directly or through up to `depth` short auxiliaries. */
function reads(jacobian: Jacobian, row: number, variable: number, depth: number): boolean {
  const { rowStart, columns } = jacobian.pattern;
  for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
    const column = columns[p];
    if (jacobian.entries[p] === 0) continue;
    if (column === variable) return true;
    const isShort = column >= jacobian.variables && rowStart[column + 1] - rowStart[column] <= LINEARITY.fewTerms;
    if (depth > 0 && isShort && column !== row && reads(jacobian, column, variable, depth - 1)) return true;
  }
  return false;
}
