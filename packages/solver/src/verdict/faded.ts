import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { FADING } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { findFading } from "./fading.ts";
import { findLoose } from "./loose.ts";

/** Finds a condition that holds only because variables have run so far that their effect is lost, as in exp(−x) = 0. */
export function findFaded(space: Workspace, evidence: Evidence): number | undefined {
  const { x, reach, terms, faint } = evidence;
  const drawingBack = (variables: Iterable<number>, rows: readonly number[]): number | undefined => {
    if (rows.length === 0) return undefined;
    const ray = space.vectors.takeLifted().fill(0);
    for (const i of variables) ray[i] = x[i] - clamp(0, space.lower[i], space.upper[i]);
    return findFading(space, evidence, ray, rows, false);
  };
  const unfelt = findUnfelt(space, evidence);
  // A constraint such as normcdf(x) ≥ 1 has faded in x, although a huge multiplier makes x's own condition feel it.
  const flat = unfelt.filter((i) => reach[i] <= faint * terms[i]);
  const loose = hasFaintTerm(space, evidence) ? findLoose(space, evidence, FADING.outgrown) : [];
  return (
    drawingBack(unfelt, unfelt) ??
    drawingBack(loose, rowsIgnoring(space, evidence, loose)) ??
    drawingBack(x.keys(), flat)
  );
}

/** The variables off their bounds that no condition feels, or whose own condition feels nothing. */
function findUnfelt(space: Workspace, { x, terms, reach, faint }: Evidence): number[] {
  const { lower, upper, typical, vectors, jacobian } = space;
  const [felt, influence] = [vectors.take(), vectors.takeLifted()];
  for (let i = 0; i < x.length; i++) felt[i] = lower[i] < upper[i] ? terms[i] : 0;
  jacobian.influence(felt, influence);
  const unfelt: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (x[i] === lower[i] || x[i] === upper[i] || x[i] === 0) continue;
    const size = Math.max(Math.abs(x[i]), typical[i]);
    if (influence[i] * size < faint || reach[i] <= faint * terms[i] + FADING.lastDigit) unfelt.push(i);
  }
  if (unfelt.length === 0) return unfelt;
  // A condition that reads only variables on their bounds, as an idle agent's does, has nothing to fade.
  const { rowStart, columns } = jacobian.pattern;
  const sizes = sizesOffBounds(space, x, 0);
  return unfelt.some((i) => columns.subarray(rowStart[i], rowStart[i + 1]).some((j) => sizes[j] > 0)) ? unfelt : [];
}

/** The conditions off their bounds that feel none of these variables. */
function rowsIgnoring(space: Workspace, { x, terms, faint }: Evidence, variables: readonly number[]): number[] {
  if (variables.length === 0) return [];
  const [sizes, reach] = [space.vectors.takeLifted().fill(0), space.vectors.take()];
  for (const i of variables) sizes[i] = Math.abs(x[i]);
  space.jacobian.reach(sizes, reach);
  return [...x.keys()].filter((i) => isOffBounds(space, x, i) && reach[i] <= faint * terms[i] + FADING.underflow);
}

/** Whether a condition off its bound has a term of an outgrown variable that is too faint to matter. */
function hasFaintTerm(space: Workspace, { x, terms, faint }: Evidence): boolean {
  const { entries, pattern } = space.jacobian;
  const { rowStart, columns } = pattern;
  const sizes = sizesOffBounds(space, x, FADING.outgrown);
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
      if (sizes[columns[p]] > 0) size += Math.max(FADING.underflow, Math.abs(entries[p]) * sizes[columns[p]]);
    }
    sizes[row] = size;
  }
  return sizes;
}
