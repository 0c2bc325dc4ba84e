import type { Workspace } from "../point/workspace.ts";
import { LOOSE } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { findLoose } from "./loose.ts";

/**
 * Size that the solver itself has produced is no excuse. Where variables are far larger than the model's numbers
 * suggest, and nothing holds them there, a condition that reads them must be met as if they were of a typical size,
 * its rounding error included. So 1 + a − b = 0 is not met by a = b = 1e17.
 */
export function findDrift(space: Workspace, evidence: Evidence): number | undefined {
  const { typical, jacobian, vectors } = space;
  const { x, violation, terms, tolerance, relative } = evidence;
  let anyIsFar = false;
  for (let i = 0; i < x.length && !anyIsFar; i++) anyIsFar = Math.abs(x[i]) > LOOSE.far * typical[i];
  const drifted = anyIsFar ? findLoose(space, evidence, LOOSE.far) : [];
  if (drifted.length === 0) return undefined;

  const [sizes, byDrift, byRight] = [vectors.takeLifted().fill(0), vectors.take(), vectors.take()];
  for (const i of drifted) sizes[i] = Math.abs(x[i]);
  jacobian.reach(sizes, byDrift);
  for (let i = 0; i < x.length; i++) sizes[i] = Math.abs(x[i]);
  for (const i of drifted) sizes[i] = typical[i];
  jacobian.reach(sizes, byRight);
  for (let i = 0; i < x.length; i++) {
    const blur = Math.abs(violation[i]) + Number.EPSILON * terms[i];
    const isBinding = violation[i] !== 0 || (x[i] > space.lower[i] && x[i] < space.upper[i]);
    if (isBinding && byDrift[i] > 0 && blur > Math.min(tolerance, relative * byRight[i])) return i;
  }
  return undefined;
}
