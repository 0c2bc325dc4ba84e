import type { Workspace } from "../point/workspace.ts";
import { FADING } from "../settings.ts";
import type { Evidence } from "./evidence.ts";
import { Probe } from "./probe.ts";

/** The halvings between which an error passes a level. */
interface Bracket {
  readonly level: number;
  quiet: number;
  loud: number;
}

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
  rows: Int32Array,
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
    if (!together) quiet = quiet.filter((row) => !probe.exceeds(row, noise));
    else if (rows.some((row) => probe.exceeds(row, noise))) return undefined;
  }
  probe.moveBack(0);
  const atCandidate = Float64Array.from(quiet, (row) => probe.value(row));
  const returned = new Map<number, number>();
  for (const stop of FADING.stops) {
    probe.moveBack(stop);
    for (let k = 0; k < quiet.length && returned.size < FADING.rows; k++) {
      const row = quiet[k];
      if (!probe.exceeds(row, FADING.level ** 2 * noise) || returned.has(row)) continue;
      // What follows its tangent all the way is linear, and cannot fade.
      const change = atCandidate[k] - probe.value(row);
      const bend = change - (1 - 2 ** -stop) * probe.slope(row);
      if (!(Math.abs(bend) < FADING.straight * Math.abs(change))) returned.set(row, stop);
    }
  }
  return [...returned].find(([row, stop]) => returnsByDegrees(probe, row, noise, stop))?.[0];
}

/**
 * Notes where the error passes three levels, each a fixed multiple of the last. An exponential or a power passes
 * them at even intervals. Past a corner, the second interval is a multiple of the first.
 */
function returnsByDegrees(probe: Probe, row: number, noise: number, stop: number): boolean {
  const brackets = [0, 1, 2].map((power) => ({ level: noise * FADING.level ** power, quiet: 0, loud: stop }));
  const [first, second, third] = brackets;
  const isWide = ({ quiet, loud }: Bracket): boolean =>
    loud - quiet > Math.max(FADING.resolution, FADING.precision * (third.quiet - first.loud));
  for (let widest = brackets.find(isWide); widest; widest = brackets.find(isWide)) {
    const middle = (widest.quiet + widest.loud) / 2;
    probe.moveBack(middle);
    for (const bracket of brackets.filter(({ quiet, loud }) => quiet < middle && middle < loud)) {
      bracket[probe.exceeds(row, bracket.level) ? "loud" : "quiet"] = middle;
    }
  }
  if (third.loud > first.loud) return third.loud - second.loud < FADING.even * (second.loud - first.loud);
  // It has jumped. A true jump is no fade, but the last digit of a ratio is, as in tanh(x) − 1.
  probe.moveBack(first.loud + FADING.pastJump);
  return probe.violation(row) < FADING.lastDigit;
}
