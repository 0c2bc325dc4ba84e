import { Stand } from "../../diagnose/local/standing.ts";
import { Phase, type Probe } from "./probe.ts";

/** Where an element's margin runs out, judged from one side. */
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

/** What keeps an element in its phase: the pressure on it, or its distance from the bound that it has in `towards`. */
function marginOf({ standing: { x, f }, phases, lower, upper }: Probe, i: number, towards: Phase): number {
  if (phases[i] !== Phase.Away) return Math.abs(f[i]);
  return towards === Phase.Lower ? x[i] - lower[i] : upper[i] - x[i];
}

/** The margin as a share of its scale. */
export function shareOf(probe: Probe, i: number, towards: Phase): number {
  const { rows, columns } = probe.standing;
  return marginOf(probe, i, towards) / (probe.phases[i] === Phase.Away ? columns[i] : rows[i]);
}

/**
 * A margin is smooth up to a threshold, but not across it, so it is extrapolated from the probes of one side, which
 * come nearest first. Only a margin that is the same in all equilibria will have a small error.
 */
export function estimateOf(side: readonly Probe[], i: number, towards: Phase): Estimate | undefined {
  const [first, second, third] = side;
  const counts = (probe: Probe | undefined): boolean =>
    probe?.phases[i] === first.phases[i] && probe.standing.stands[i] <= Stand.Free;
  if (!counts(first) || !counts(second)) return undefined;
  const [near, far] = [first, second].map((probe) => marginOf(probe, i, towards));
  if (!(far > near && far < Infinity)) return undefined;
  const slope = (second.at - first.at) / (far - near);
  const unit = Math.abs((slope * near) / shareOf(first, i, towards));
  const straight = first.at - slope * near;
  const farthest = counts(third) ? marginOf(third, i, towards) : Number.NaN;
  const isSmooth = farthest > far && [second, third].every((probe) => differences(first, probe).length === 0);
  if (!isSmooth) return { at: straight, unit, error: Infinity };
  const correction = (((third.at - second.at) / (farthest - far) - slope) / (farthest - near)) * near * far;
  return { at: straight + correction, unit, error: Math.abs(correction) };
}
