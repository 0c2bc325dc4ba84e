import type { Workspace } from "../point/workspace.ts";
import { SWAMPED } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { Probe } from "./probe.ts";

/**
 * Finds a condition that holds only because terms that cancel have outgrown the rest as variables neared 0, as in
 * 1 − 1/q + q/q². Once those variables are larger, the terms are smaller, and a violation shows that they had hidden.
 */
export function findSwamped(space: Workspace, evidence: Evidence): number | undefined {
  const { x, violation, relative } = evidence;
  // Where a violation has been excused as rounding, every variable is suspect.
  const tiny = violation.some((value) => Math.abs(value) > relative) ? Infinity : SWAMPED.tiny;
  const isTiny = (i: number): boolean => x[i] !== 0 && Math.abs(x[i]) < tiny * space.typical[i];
  let ray: Float64Array | undefined;
  for (let i = 0; i < x.length; i++) {
    if (!isTiny(i)) continue;
    ray ??= space.vectors.takeLifted().fill(0);
    ray[i] = x[i];
  }
  if (ray === undefined) return undefined;
  const probe = new Probe(space, evidence, ray);
  // The written terms, without the reach: beside a pole that is huge, though nothing cancels.
  const terms = space.vectors.take().fill(0);
  space.conditions.problem.magnitudes?.(x, terms);
  // Terms that cancel go on doing so after a doubling. Those that merely meet at a root part at once.
  probe.moveBack(-1);
  const rows: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (probe.terms(i) < SWAMPED.shrunk * terms[i] && probe.violation(i) <= SWAMPED.hidden * terms[i]) rows.push(i);
  }
  for (const doublings of rows.length > 0 ? SWAMPED.doublings : []) {
    probe.moveBack(-doublings);
    const row = rows.find((i) => {
      const [shown, size] = [probe.violation(i), probe.terms(i)];
      const blur = Math.abs(violation[i]) + Number.EPSILON * terms[i];
      return size < SWAMPED.hidden * terms[i] && shown > SWAMPED.shown * size && blur > relative * shown;
    });
    if (row !== undefined) return row;
  }
  return undefined;
}
