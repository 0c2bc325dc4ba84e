import type { Workspace } from "../point/workspace.ts";
import { FADING } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { Probe } from "./probe.ts";

/**
 * Finds among `rows` a condition that holds only in the limit along a ray. Further out its error is no larger, and
 * further in it returns by degrees, so it was never 0. At a root the error would grow both ways, and on a ray of
 * true solutions neither way, or only past a corner, as max(0, 5 − x) does.
 * With `together`, it is no limit unless all the rows stay quiet further out.
 */
export function findFading(
  space: Workspace,
  evidence: Evidence,
  ray: Float64Array,
  rows: readonly number[],
  together: boolean,
): number | undefined {
  if (rows.length === 0) return undefined;
  const { violation, terms } = evidence;
  const probe = new Probe(space, evidence, ray);
  const worst = rows.reduce((most, row) => Math.max(most, Math.abs(violation[row]) / terms[row] || 0), 0);
  const noise = Math.max(FADING.noise, FADING.aboveError * worst);
  let quiet = rows;
  for (const halvings of FADING.further) {
    probe.moveBack(halvings);
    quiet = quiet.filter((row) => !(probe.error(row) > noise));
    if (together && quiet.length < rows.length) return undefined;
  }
  const returned = new Map<number, number>();
  for (const stop of FADING.stops) {
    probe.moveBack(stop);
    for (const row of quiet) {
      const hasReturned = probe.error(row) > FADING.level ** 2 * noise;
      if (hasReturned && returned.size < FADING.rows && !returned.has(row)) returned.set(row, stop);
    }
  }
  return [...returned].find(([row, stop]) => returnsByDegrees(probe, row, noise, stop))?.[0];
}

/**
 * Notes where the error passes three levels, each a fixed multiple of the last. An exponential or a power passes
 * them at even intervals. Past a corner, the second interval is a multiple of the first.
 */
function returnsByDegrees(probe: Probe, row: number, noise: number, stop: number): boolean {
  const [first, second, third] = [0, 1, 2].map((power) => {
    let [quiet, loud] = [0, stop];
    while (loud - quiet > FADING.resolution) {
      const middle = (quiet + loud) / 2;
      probe.moveBack(middle);
      if (probe.error(row) > noise * FADING.level ** power) loud = middle;
      else quiet = middle;
    }
    return loud;
  });
  if (third > first) return third - second < FADING.even * (second - first);
  // It has jumped. A true jump is no fade, but the last digit of a ratio is, as in log(x / (x + 1)).
  probe.moveBack(first + FADING.pastJump);
  return probe.violation(row) < FADING.lastDigit;
}
