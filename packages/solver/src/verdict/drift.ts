import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { FAR } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { findLoose } from "./loose.ts";

/**
 * Size that the solver itself has produced is no excuse. Where variables are far larger than the model's numbers
 * suggest, and nothing holds them there, a condition that reads them must be met as if they were of a typical size,
 * its rounding error included. So 1 + a − b = 0 is not met by a = b = 1e17.
 */
export function findDrift(space: Workspace, evidence: Evidence): number | undefined {
  const { x } = evidence;
  const far: number[] = [];
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) > FAR * space.typical[i]) far.push(i);
  // Finding out which of them are loose costs a factorisation, so it waits until it matters.
  if (findBlurred(space, evidence, far) === undefined) return undefined;
  return findBlurred(space, evidence, findLoose(space, evidence, FAR));
}

/** A binding condition that reads these variables, and is met only thanks to their size. */
function findBlurred(space: Workspace, evidence: Evidence, variables: readonly number[]): number | undefined {
  if (variables.length === 0) return undefined;
  const { typical, jacobian, vectors } = space;
  const { x, violation, terms, tolerance, relative } = evidence;
  const [sizes, byDrift, byRight] = [vectors.takeLifted().fill(0), vectors.take(), vectors.take()];
  for (const i of variables) sizes[i] = Math.abs(x[i]);
  jacobian.reach(sizes, byDrift);
  for (let i = 0; i < x.length; i++) sizes[i] = Math.abs(x[i]);
  for (const i of variables) sizes[i] = typical[i];
  jacobian.reach(sizes, byRight);
  // Terms that cancel exactly have no slope, and show only in their size.
  const [modest, modestTerms] = [vectors.take(), vectors.take()];
  modest.set(x);
  modestTerms.set(terms);
  for (const i of variables) modest[i] = clamp(Math.sign(x[i]) * typical[i], space.lower[i], space.upper[i]);
  space.conditions.problem.magnitudes?.(modest, modestTerms);
  for (let i = 0; i < x.length; i++) {
    const blur = Math.abs(violation[i]) + Number.EPSILON * terms[i];
    const isBinding = violation[i] !== 0 || isOffBounds(space, x, i);
    const reads = byDrift[i] > 0 || (Math.abs(violation[i]) > tolerance && FAR * modestTerms[i] < terms[i]);
    if (isBinding && reads && blur > Math.min(tolerance, relative * byRight[i])) return i;
  }
  return undefined;
}
