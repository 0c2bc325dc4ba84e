import type { Workspace } from "../workspace.ts";
import { isFalseLimit } from "./false-limit.ts";

/**
 * "strict" is what an iteration aims for. "stalled" allows for more rounding, once no step helps any longer.
 * "rough" is for the paper's methods, which stop by rules of their own long before rounding matters.
 */
export type Standard = "strict" | "stalled" | "rough";

/** "inexact" misses the tolerance. "unsettled" meets it only because the conditions themselves are tiny. */
export type Finding = "holds" | "inexact" | "unsettled";

export interface Candidate {
  readonly x: Float64Array;
  /** F(x), but 0 wherever a bound takes it up. */
  readonly violation: Float64Array;
}

const ROUNDING: Record<Standard, number> = { strict: 2e-15, stalled: 1e-12, rough: 1e-12 };

/**
 * Each violation must be small in two senses. It is within the tolerance, or else within the rounding error of its
 * terms. And a relative change of the tolerance in the variables could cancel it, which holds in any units, and
 * which a condition that merely fades, as 1/x does, never meets.
 */
export function judge(space: Workspace, candidate: Candidate, tolerance: number, standard: Standard): Finding {
  const { x, violation } = candidate;
  const { variables, jacobian, lower, upper } = space;
  const [sizes, reach, terms] = [space.scratch(2), space.scratch(3), space.scratch(4).subarray(0, variables)];
  const rounding = ROUNDING[standard];
  const relative = Math.max(rounding, standard === "rough" ? 1e-2 : Math.min(tolerance, 1e-4));
  if (!isNearJacobian(space, x)) space.differentiate(x);
  for (let i = 0; i < variables; i++) sizes[i] = Math.abs(x[i]);
  jacobian.reach(sizes, reach);
  if (space.problem.magnitudes) space.problem.magnitudes(x, terms);
  else terms.fill(0);

  let finding: Finding = "holds";
  const settledSizes = space.scratch(5);
  for (let i = 0; i < variables; i++) {
    if (!(terms[i] > reach[i] && terms[i] < Infinity)) terms[i] = reach[i];
    const error = Math.abs(violation[i]);
    const rounded = error <= rounding * terms[i];
    const pinned = reach[i] === 0 || x[i] === lower[i] || x[i] === upper[i];
    const settled = error <= relative * reach[i] || (rounded && (pinned || error <= 1e-3 * reach[i]));
    if (error > tolerance && !rounded) finding = "inexact";
    else if (!settled && finding === "holds") finding = "unsettled";
    settledSizes[i] = settled && lower[i] < upper[i] ? terms[i] : 0;
  }
  if (finding !== "holds" && standard === "strict") return finding;

  const influence = space.scratch(6);
  jacobian.influence(settledSizes, influence);
  if (finding !== "holds") {
    // A variable whose answer is 0 has no size of its own, so it takes the size at which it would start to matter.
    for (let i = 0; i < variables; i++) sizes[i] = Math.max(sizes[i], Math.min(space.scale[i], 1 / influence[i]));
    jacobian.reach(sizes, reach);
    for (let i = 0; i < variables; i++) {
      const error = Math.abs(violation[i]);
      const settled = settledSizes[i] > 0 || error <= relative * reach[i];
      if (!settled || error > Math.max(tolerance, rounding * Math.max(terms[i], reach[i]))) return finding;
    }
  }
  const faint = Math.min(100 * tolerance, 1e-4);
  return isFalseLimit(space, { x, terms, influence, faint }) ? "unsettled" : "holds";
}

/** The last Jacobian will do for sizing the conditions if no variable that counts has moved much since. */
function isNearJacobian({ differentiatedAt }: Workspace, x: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) {
    if (!(Math.abs(x[i] - differentiatedAt[i]) <= (x[i] === 0 ? Infinity : 1e-2 * Math.abs(x[i])))) return false;
  }
  return true;
}
