import type { SweepPoint } from "../api.ts";

/** A difference below this share of the two values is the solver's rounding. */
const ROUNDING = 1e-9;

/** Gives each point its changes from the first scenario, if that is among them and has an equilibrium. */
export function withChanges(points: readonly SweepPoint[]): readonly SweepPoint[] {
  const [base] = points;
  if (base?.index !== 0 || base.status !== "solved") return points;
  return points.map((point) => {
    const shared = Object.keys(point.values).filter((element) => Object.hasOwn(base.values, element));
    const changes = shared.map((element) => [element, changeOf(base.values[element], point.values[element])]);
    return { ...point, changes: Object.fromEntries(changes) };
  });
}

function changeOf(from: number | null, to: number | null): number | null {
  if (from === null || to === null) return null;
  return Math.abs(to - from) <= ROUNDING * Math.abs(from) ? 0 : to - from;
}
