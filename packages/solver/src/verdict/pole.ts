import type { Workspace } from "../point/workspace.ts";
import { VERDICT } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { Probe } from "./probe.ts";

/**
 * Beside a pole the slope is so steep that any violation looks like rounding. At a root, a small move one way
 * changes the violation's sign, or leaves the domain, and a move makes it grow. At a pole it falls both ways.
 */
export function findPole(space: Workspace, evidence: Evidence): number | undefined {
  const { x, violation, steep } = evidence;
  if (steep.length === 0) return undefined;
  const ray = space.vectors.takeLifted();
  // Uneven shares, so that the moves do not cancel in a difference.
  for (let i = 0; i < x.length; i++) ray[i] = x[i] * Math.cbrt(Math.cos(i * i));
  const probe = new Probe(space, evidence, ray);
  const [before, after] = [1, -1].map((side) => {
    probe.moveBack(side * VERDICT.poleMove * evidence.rounding);
    return steep.map((row) => probe.value(row) / violation[row]);
  });
  const isRoot = (...ratios: number[]): boolean =>
    ratios.some((ratio) => !(ratio > 0)) && ratios.some((ratio) => Math.abs(ratio) > 1 && Number.isFinite(ratio));
  return steep.find((_, k) => !isRoot(before[k], after[k]));
}
