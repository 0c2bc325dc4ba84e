import type { Attempt } from "../../solve/attempt.ts";
import { solverOptions } from "../../solve/options.ts";
import type { Freedom } from "../unique/freedom.ts";
import { nearestTo } from "./nearest.ts";

/** With more variables that move, choosing would take more than a second or so. */
const MOST_MOVING = 5000;
/** A variable this near its start, as a share of that, has not left it. */
const KEPT = 1e-9;
/** Prices that all fall to this share lack a numeraire, so that the least of them would be 0. */
const COLLAPSED = 1e-2;

/**
 * The equilibrium at which the sum of the squares of what can move is least, which treats alike what the model does.
 * Undefined where the solver's own is kept: if it is the user's start or the paper's, or the choice would be costly.
 */
export function mostEven(attempt: Attempt, { moving, standing }: Freedom): Attempt | undefined {
  const { system, options, found } = attempt;
  const places: number[] = [];
  for (let i = 0; i < moving.length; i++) if (moving[i]) places.push(i);
  const isPapers = options.method === "paper" || options.method === "projection";
  if (standing === undefined || isPapers || places.length > MOST_MOVING || isAtStart(attempt, places)) return undefined;

  const { unknowns, bounds, lower, upper } = system;
  const roles = places.map((place) => unknowns.at(place).variable.role);
  const prices = places.filter((_, at) => roles[at] === "market");
  const highest = (x: Float64Array): number => prices.reduce((most, i) => Math.max(most, Math.abs(x[i])), 0);
  // The weight on a kink is as even as can be halfway.
  const targets = places.map((i, at) => (roles[at] === "auxiliary" && upper[i] - lower[i] === 1 ? lower[i] + 0.5 : 0));
  const base = {
    standing,
    moving,
    places,
    hasCollapsed: (x: Float64Array) => prices.length > 1 && highest(x) < COLLAPSED * highest(found.x),
  };
  let even = nearestTo(attempt, base, targets);
  if (even === undefined && prices.length > 0) {
    const levels = places.map((i, at) => (roles[at] === "market" ? bounds.start[i] || 1 : targets[at]));
    even = nearestTo(attempt, { ...base, hasCollapsed: () => false }, levels);
  }
  return even && { ...attempt, found: { ...found, ...even } };
}

function isAtStart({ system, options, found: { x } }: Attempt, places: readonly number[]): boolean {
  const start = solverOptions(system, options).start as Float64Array;
  const isKept = (i: number): boolean => Math.abs(x[i] - start[i]) <= KEPT * Math.abs(start[i]);
  return places.some(isKept) && start.every((value, i) => Number.isNaN(value) || system.bounds.isFixed(i) || isKept(i));
}
