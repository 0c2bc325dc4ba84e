import type { System } from "@clsc/dsl";
import type { SolveResult } from "@clsc/solver";
import { DEFAULTS, inward, jacobianAt, Stand, type Standing } from "@clsc/solver/linearisation";
import type { Attempt } from "../../solve/attempt.ts";
import { solverOptions } from "../../solve/options.ts";
import { dot } from "../maximum/face.ts";
import type { Freedom } from "../unique/freedom.ts";
import { LeastSquares } from "./least-squares.ts";

/** Beyond these, choosing would take more than a second or so: the variables that move, and the entries of its problem. */
const MOST_MOVING = 5000;
const MOST_ENTRIES = 100_000;
/** Where the equilibria lie on a curve, each round goes along its tangent, and Newton's method comes back to it. */
const MOST_ROUNDS = 30;
const MOST_ITERATIONS = 20;
/** As shares of sizes: a violation that is rounding, and a move that is none. */
const ROUNDING = 1e-12;
const STILL = 1e-9;
/** Prices that all fall to this share lack a numeraire, so that the least of them would be 0. */
const COLLAPSED = 1e-2;

const problems = new WeakMap<System, LeastSquares>();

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
  return (
    even && { ...attempt, found: { ...found, x: even.x, f: even.f, residual: even.residual, accuracy: even.accuracy } }
  );
}

function isAtStart({ system, options, found: { x } }: Attempt, places: readonly number[]): boolean {
  const start = solverOptions(system, options).start as Float64Array;
  const isKept = (i: number): boolean => Math.abs(x[i] - start[i]) <= STILL * Math.abs(start[i]);
  return places.some(isKept) && start.every((value, i) => Number.isNaN(value) || system.bounds.isFixed(i) || isKept(i));
}

interface Base extends Pick<Freedom, "moving"> {
  readonly standing: Standing;
  readonly places: readonly number[];
  readonly hasCollapsed: (x: Float64Array) => boolean;
}

type Point = Pick<SolveResult, "x" | "f" | "residual" | "accuracy">;

function nearestTo(attempt: Attempt, base: Base, targets: readonly number[]): Point | undefined {
  const { model, system, options, found } = attempt;
  const { standing, moving, places } = base;
  const signs = Int8Array.from(standing.stands, (stand, i) => {
    if (moving[i]) return 0;
    return stand === Stand.Held ? Math.sign(standing.f[i]) : inward(stand);
  });
  const distanceOf = (x: Float64Array): number => places.reduce((sum, i, at) => sum + (x[i] - targets[at]) ** 2, 0);
  let before: Float64Array | undefined;
  let share = 1;
  let from: Point = found;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const jacobian = jacobianAt(system, from.x);
    let problem = problems.get(system);
    if (problem?.places.length !== places.length || problem.places.some((place, at) => place !== places[at]))
      problem = new LeastSquares(system, places, jacobian);
    problems.set(system, problem);
    const values =
      problem.pattern.columns.length > MOST_ENTRIES
        ? undefined
        : problem.nearest({ ...from, jacobian, signs }, targets);
    if (values === undefined) break;
    const steps = values.map((value, at) => value - from.x[places[at]]);
    // The tangent leaves out the curve's bend, so whole steps may swing from side to side. The secant corrects for it.
    const swing = before && dot(steps, before) / dot(before, before);
    if (swing !== undefined && swing < 1) share = Math.min(1, share / (1 - swing));
    before = steps;
    const x = from.x.slice();
    for (const [at, place] of places.entries()) x[place] = share === 1 ? values[at] : x[place] + share * steps[at];
    if (base.hasCollapsed(x)) return undefined;
    const exact = asSolution(attempt, standing, x);
    if (exact !== undefined && round === 0) return exact;

    const next = exact
      ? { ...exact, status: "solved" }
      : model
          .solverOf(system)
          .solve({ start: x, warm: true, tolerance: options.tolerance, maxIterations: MOST_ITERATIONS });
    if (next.status !== "solved") break;
    from = next;
    if (places.every((i, at) => Math.abs(steps[at]) <= STILL * (Math.abs(x[i]) + standing.columns[i]))) break;
  }
  return from !== found && distanceOf(from.x) <= distanceOf(found.x) && !base.hasCollapsed(from.x) ? from : undefined;
}

/** The point, if it meets each condition as well as the solver's did, but for rounding. */
function asSolution({ system, found, options }: Attempt, { sizes }: Standing, x: Float64Array): Point | undefined {
  const { lower, upper } = system;
  const f = new Float64Array(x.length);
  system.evaluate(x, f);
  const violation = (point: Pick<Point, "x" | "f">, i: number): number =>
    Math.abs(Math.max(point.x[i] - upper[i], Math.min(point.x[i] - lower[i], point.f[i])));
  let residual = 0;
  for (let i = 0; i < x.length; i++) {
    if (lower[i] === upper[i]) continue;
    const miss = violation({ x, f }, i);
    if (!(Number.isFinite(f[i]) && miss <= violation(found, i) + ROUNDING * sizes[i])) return undefined;
    residual = Math.max(residual, miss);
  }
  const { tolerance = DEFAULTS.newton.tolerance } = options;
  return residual <= Math.max(tolerance, found.residual) ? { x, f, residual, accuracy: found.accuracy } : undefined;
}
