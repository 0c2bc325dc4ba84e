import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { FADING, LARGE, OUTGROWN } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { findFading } from "./fading.ts";
import { findLoose } from "./loose.ts";

/** Finds a condition that holds only because variables have run so far that their effect is lost, as in exp(−x) = 0. */
export function findFaded(space: Workspace, evidence: Evidence): number | undefined {
  const { x } = evidence;
  const drawingBack = (variables: Iterable<number>, rows: readonly number[]): number | undefined => {
    if (rows.length === 0) return undefined;
    const ray = space.vectors.takeLifted().fill(0);
    for (const i of variables) ray[i] = x[i] - clamp(0, space.lower[i], space.upper[i]);
    return findFading(space, evidence, ray, Int32Array.from(rows), false);
  };
  const least = x.length < LARGE ? 0 : OUTGROWN;
  const unfelt = space.vectors.scope(() => findUnfelt(space, evidence, least));
  // A constraint such as normcdf(x) ≥ 1 has faded in x, although a huge multiplier makes x's own condition feel it.
  const flat = unfelt.filter((i) => isFlat(evidence, i));
  const loose = space.vectors.scope(() => hasFaintTerm(space, evidence, least))
    ? findLoose(space, evidence, least)
    : [];
  return (
    drawingBack(unfelt, unfelt) ??
    drawingBack(loose, rowsIgnoring(space, evidence, loose)) ??
    drawingBack(x.keys(), flat)
  );
}

/** Whether no small change in the variables would move a condition by more than its error, rounding included. */
function isFlat({ violation, terms, reach, relative, faint }: Evidence, row: number): boolean {
  const blur = Math.abs(violation[row]) + Number.EPSILON * terms[row];
  return reach[row] <= Math.max(blur / relative, faint * terms[row], FADING.underflow);
}

/** The variables off their bounds that no binding condition feels, or whose own condition feels nothing. */
function findUnfelt(space: Workspace, evidence: Evidence, least: number): number[] {
  const { x, terms, faint } = evidence;
  const { lower, upper, vectors, jacobian } = space;
  const [felt, influence] = [vectors.take(), vectors.takeLifted()];
  for (let i = 0; i < x.length; i++) felt[i] = isOffBounds(space, x, i) ? terms[i] : 0;
  jacobian.influence(felt, influence);
  const unfelt: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (x[i] === lower[i] || x[i] === upper[i] || x[i] === 0) continue;
    const size = Math.max(Math.abs(x[i]), Math.min(1, least) * space.typical[i]);
    if (influence[i] * size < faint || isFlat(evidence, i)) unfelt.push(i);
  }
  if (unfelt.length === 0) return unfelt;
  // A condition that reads only variables on their bounds, as an idle agent's does, is not worth a probe.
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

/** Whether a condition off its bound has a term too faint to matter. One that has faded must be among those. */
function hasFaintTerm(space: Workspace, { x, terms, faint }: Evidence, least: number): boolean {
  const { entries, pattern } = space.jacobian;
  const { rowStart, columns } = pattern;
  const sizes = sizesOffBounds(space, x, least);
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
