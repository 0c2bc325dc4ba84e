import type { System } from "@clsc/dsl";
import type { SolveResult } from "@clsc/solver";
import { DEFAULTS, inward, type Jacobian, jacobianAt, Stand, type Standing } from "@clsc/solver/linearisation";
import { dot } from "../../local/dot.ts";
import type { Attempt } from "../../solve/attempt.ts";
import { LeastSquares } from "./least-squares.ts";

/** Of the least-squares problem, which beyond this would take more than a second or so. */
const MOST_ENTRIES = 100_000;
/** Where the equilibria lie on a curve, each round goes along its tangent, and Newton's method comes back to it. */
const MOST_ROUNDS = 30;
const MOST_ITERATIONS = 20;
/** As shares of sizes: a violation that is rounding, and a move that is none. */
const ROUNDING = 1e-12;
const STILL = 1e-9;

interface Base {
  readonly moving: Uint8Array;
  readonly standing: Standing;
  readonly places: readonly number[];
  readonly hasCollapsed: (x: Float64Array) => boolean;
}

type Point = Pick<SolveResult, "x" | "f" | "residual" | "accuracy">;

/** The equilibrium at which the places are nearest to their targets, if one is found. */
export function nearestTo(attempt: Attempt, base: Base, targets: readonly number[]): Point | undefined {
  const { system, found } = attempt;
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
    const values = problemFor(system, places, jacobian)?.nearest({ ...from, jacobian, signs }, targets);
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

    const next = exact ?? solvedFrom(attempt, x);
    if (next === undefined) break;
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

const problems = new WeakMap<System, LeastSquares>();

/** The last one serves again, with its analysis and its answer as a start, if the same variables move. */
function problemFor(system: System, places: readonly number[], jacobian: Jacobian): LeastSquares | undefined {
  let problem = problems.get(system);
  if (problem?.places.length !== places.length || problem.places.some((place, at) => place !== places[at]))
    problem = new LeastSquares(system, places, jacobian);
  problems.set(system, problem);
  return problem.pattern.columns.length <= MOST_ENTRIES ? problem : undefined;
}

function solvedFrom({ model, system, options: { tolerance } }: Attempt, start: Float64Array): Point | undefined {
  const found = model.solverOf(system).solve({ start, warm: true, tolerance, maxIterations: MOST_ITERATIONS });
  const { status, x, f, residual, accuracy } = found;
  return status === "solved" ? { x, f, residual, accuracy } : undefined;
}
