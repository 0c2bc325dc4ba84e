import { Stand } from "@clsc/solver/linearisation";
import { Phase, type Probe } from "./probe.ts";

/** Where a margin runs out, judged from one side. */
export interface Estimate {
  readonly at: number;
  /** The change in the parameter that would move the margin by the whole of its scale. */
  readonly unit: number;
  /** The size of the correction for curvature, or infinite where there were too few probes to make one. */
  readonly error: number;
}

/** The places at which two probes differ. What is fixed at both has no bound to leave. */
export function differences(a: Probe, b: Probe): number[] {
  const places: number[] = [];
  for (let i = 0; i < a.phases.length; i++) {
    if (a.phases[i] !== b.phases[i] && (a.lower[i] < a.upper[i] || b.lower[i] < b.upper[i])) places.push(i);
  }
  return places;
}

/** Each place by itself, and all of one variable that change alike: flows that are not unique often have a total that is. */
export function groupsOf(places: readonly number[], a: Probe, b: Probe): number[][] {
  const alike = new Map<string, number[]>();
  for (const i of places) {
    const key = `${a.offsets.findLastIndex((offset) => offset <= i)} ${a.phases[i]} ${b.phases[i]}`;
    if (!alike.get(key)?.push(i)) alike.set(key, [i]);
  }
  return [...places.map((i) => [i]), ...[...alike.values()].filter(({ length }) => length > 1)];
}

/** What keeps some elements in their phase: the pressure on them, or their room to the bound of the phase `towards`. */
export function marginOf(probe: Probe, group: readonly number[], towards: Phase): number {
  const { standing, phases, lower, upper } = probe;
  const room = (i: number): number => (towards === Phase.Lower ? standing.x[i] - lower[i] : upper[i] - standing.x[i]);
  return group.reduce((sum, i) => sum + (phases[i] === Phase.Away ? room(i) : Math.abs(standing.f[i])), 0);
}

export function scaleOf({ standing, phases }: Probe, group: readonly number[]): number {
  return group.reduce((sum, i) => sum + (phases[i] === Phase.Away ? standing.columns[i] : standing.rows[i]), 0);
}

/**
 * A margin is smooth up to a threshold, but not across it, so it is extrapolated from the probes of one side, which
 * come nearest first. Only a margin that is the same in all equilibria will have a small error.
 */
export function estimateOf(side: readonly Probe[], group: readonly number[], towards: Phase): Estimate | undefined {
  const [first, second, third] = side;
  const counts = (probe: Probe | undefined): boolean =>
    group.every((i) => probe?.phases[i] === first.phases[i]) &&
    group.some((i) => probe?.standing.stands[i] === Stand.Free || probe?.standing.stands[i] === Stand.Held);
  if (!counts(first) || !counts(second)) return undefined;
  const [near, far] = [first, second].map((probe) => marginOf(probe, group, towards));
  if (!(far > near && far < Infinity)) return undefined;
  const slope = (second.at - first.at) / (far - near);
  const unit = Math.abs(slope * scaleOf(first, group));
  const straight = first.at - slope * near;
  const farthest = counts(third) ? marginOf(third, group, towards) : Number.NaN;
  const isSmooth = farthest > far && isAlike(first, second) && isAlike(first, third);
  if (!isSmooth) return { at: straight, unit, error: Infinity };
  const correction = (((third.at - second.at) / (farthest - far) - slope) / (farthest - near)) * near * far;
  return { at: straight + correction, unit, error: Math.abs(correction) };
}

function isAlike(a: Probe, b: Probe): boolean {
  return differences(a, b).length === 0;
}
