import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { type Evidence, MANY } from "./evidence.ts";

/** The variables off their bounds that no condition feels, or whose own condition feels nothing. */
export function findFaded(space: Workspace, { x, terms, reach, faint }: Evidence): number[] {
  const { lower, upper, typical } = space;
  const [felt, influence] = [space.vectors.takeLifted(), space.vectors.takeLifted()];
  for (let i = 0; i < x.length; i++) felt[i] = lower[i] < upper[i] ? terms[i] : 0;
  space.jacobian.influence(felt, influence);
  const faded: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (x[i] === lower[i] || x[i] === upper[i] || x[i] === 0) continue;
    const size = x.length < MANY ? Math.abs(x[i]) : Math.max(Math.abs(x[i]), typical[i]);
    if (influence[i] * size < faint || reach[i] <= faint * terms[i] + 1e-280) faded.push(i);
  }
  if (faded.length === 0) return faded;
  // A condition that reads only variables on their bounds, as an idle agent's does, has nothing to fade.
  const { rowStart, columns } = space.jacobian.pattern;
  const sizes = sizesOffBounds(space, x, 0);
  const isIdle = (i: number): boolean => !columns.subarray(rowStart[i], rowStart[i + 1]).some((j) => sizes[j] > 0);
  return faded.every(isIdle) ? [] : faded;
}

/**
 * The variables that could all grow together unnoticed, as a price and a multiplier do that cancel in one condition.
 * In relative units, (F' + ε)·d = ε·x gives the part d of x that the binding conditions leave open.
 */
export function findUnpinned(space: Workspace, evidence: Evidence): number[] {
  const { x, terms, faint } = evidence;
  const { diagonal, rowScale, rhs } = space.matrix;
  if (!hasFaintTerm(space, evidence)) return [];
  const shift = Math.max(faint, 1e-9);
  const [units, open] = [space.vectors.take(), space.vectors.takeLifted()];
  for (let i = 0; i < x.length; i++) {
    const isInside = isOffBounds(space, x, i);
    units[i] = clamp(Math.abs(x[i]) || space.scale[i], 1e-60, 1e60);
    rowScale[i] = isInside && terms[i] > 1e-200 ? 1 / terms[i] : 0;
    diagonal[i] = (isInside ? shift : 1) / units[i];
    rhs[i] = isInside ? (shift * x[i]) / units[i] : 0;
  }
  const isFound = space.matrix.factor(units) && space.matrix.solve(open, 1e-3);
  return isFound ? [...x.keys()].filter((i) => x[i] !== 0 && open[i] / x[i] > 0.3) : [];
}

/** Whether a condition off its bound has a term too faint to matter. One that has faded must be among those. */
function hasFaintTerm(space: Workspace, { x, terms, faint }: Evidence): boolean {
  const { entries, pattern } = space.jacobian;
  const { rowStart, columns } = pattern;
  const sizes = sizesOffBounds(space, x, x.length < MANY ? 0 : 3);
  for (let row = 0; row < x.length; row++) {
    if (!isOffBounds(space, x, row)) continue;
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
      const size = sizes[columns[p]];
      if (size > 0 && Math.abs(entries[p]) * size <= faint * terms[row]) return true;
    }
  }
  return false;
}

/** |x| for each variable off its bounds and over `least` times typical, else 0; and what those add to each auxiliary. */
function sizesOffBounds(space: Workspace, x: Float64Array, least: number): Float64Array {
  const { entries, pattern, auxiliaryOrder } = space.jacobian;
  const { rowStart, columns } = pattern;
  const sizes = space.vectors.takeLifted();
  for (let i = 0; i < x.length; i++) {
    sizes[i] = isOffBounds(space, x, i) && Math.abs(x[i]) > least * space.typical[i] ? Math.abs(x[i]) : 0;
  }
  for (const row of auxiliaryOrder) {
    let size = 0;
    sizes[row] = 0;
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
      // A term that has underflowed still counts as present.
      if (sizes[columns[p]] > 0) size += Math.max(1e-300, Math.abs(entries[p]) * sizes[columns[p]]);
    }
    sizes[row] = size;
  }
  return sizes;
}
