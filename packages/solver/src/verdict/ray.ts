import { isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { FAR, LEVEL, OUTGROWN } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { findFading } from "./fading.ts";

/**
 * Finds conditions that hold only in the limit along a ray, as those of a cartel with CES demand do when all its prices
 * rise together. Every term is still felt, but no condition's slope along the ray is.
 */
export function findRay(space: Workspace, evidence: Evidence): number | undefined {
  const { typical, jacobian, vectors } = space;
  const { x, reach } = evidence;
  const [ray, members] = [vectors.takeLifted(), vectors.take()];
  const isLevel = (i: number): boolean => Math.abs(jacobian.rowTimes(i, ray)) <= LEVEL * reach[i];
  const fadesAlong = (isMember: (i: number) => boolean): number | undefined => {
    let least = Infinity;
    for (let i = 0; i < x.length; i++) {
      members[i] = x[i] !== 0 && isOffBounds(space, x, i) && isMember(i) ? x[i] : 0;
      if (members[i] !== 0) least = Math.min(least, Math.abs(x[i]));
    }
    // Prices run off in proportion, and the utilities of a logit in step.
    for (const inStep of least < Infinity ? [false, true] : []) {
      for (let i = 0; i < x.length; i++) ray[i] = inStep ? least * Math.sign(members[i]) : members[i];
      jacobian.lift(ray);
      if (!x.every((_, i) => !isOffBounds(space, x, i) || isLevel(i))) continue;
      const row = vectors.scope(() =>
        findFading(
          space,
          evidence,
          ray,
          new Int32Array(x.length).map((_, i) => i),
          true,
        ),
      );
      if (row !== undefined) return row;
    }
    return undefined;
  };
  // First the variables whose conditions stay level when all grow, and then those that are far out, or somewhat.
  for (let i = 0; i < x.length; i++) ray[i] = isOffBounds(space, x, i) ? x[i] : 0;
  jacobian.lift(ray);
  const beyond = (multiple: number): number | undefined => fadesAlong((i) => Math.abs(x[i]) > multiple * typical[i]);
  return fadesAlong(isLevel) ?? beyond(FAR) ?? beyond(OUTGROWN);
}
