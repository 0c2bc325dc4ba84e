import { isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import { FAR, LEVEL } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { findFading } from "./fading.ts";

/**
 * Finds conditions that hold only in the limit along a ray, as those of a cartel with CES demand do when all its prices
 * rise together. Every term is still felt, but no condition's slope along the ray is.
 */
export function findRay(space: Workspace, evidence: Evidence): number | undefined {
  const { typical, jacobian, vectors } = space;
  const { x, reach } = evidence;
  const ray = vectors.takeLifted();
  const inside: number[] = [];
  for (let i = 0; i < x.length; i++) if (isOffBounds(space, x, i)) inside.push(i);
  const aim = (variables: readonly number[], inStep: boolean): void => {
    const least = inStep ? variables.reduce((size, i) => Math.min(size, Math.abs(x[i])), Infinity) : 0;
    ray.fill(0);
    for (const i of variables) ray[i] = inStep ? least * Math.sign(x[i]) : x[i];
    jacobian.lift(ray);
  };
  const isLevel = (i: number): boolean => Math.abs(jacobian.rowTimes(i, ray)) <= LEVEL * reach[i];
  aim(inside, false);
  const unanchored = inside.filter(isLevel);
  const far = inside.filter((i) => Math.abs(x[i]) > FAR * typical[i]);
  for (const variables of [unanchored, far]) {
    // Prices run off in proportion, and the utilities of a logit in step.
    for (const inStep of variables.length > 0 ? [false, true] : []) {
      aim(variables, inStep);
      if (!(variables.some((i) => ray[i] !== 0) && inside.every(isLevel))) continue;
      const row = vectors.scope(() => findFading(space, evidence, ray, [...x.keys()], true));
      if (row !== undefined) return row;
    }
  }
  return undefined;
}
