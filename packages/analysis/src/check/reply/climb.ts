import { dot } from "../../local/dot.ts";
import type { OwnProblem } from "./own-problem.ts";
import { project } from "./project.ts";

const MOST_STEPS = 80;
const MOST_HALVINGS = 25;
/** In scales: the first step, one that shows the climb to be over, and how near the equilibrium it is on the known peak. */
const FIRST_STEP = 0.1;
const STILL = 1e-7;
const HOME = 2e-3;
/** The share of its terms by which a constraint may be missed. */
const SLACK = 1e-12;

/** A point that meets the player's constraints. */
export interface Peak {
  readonly point: Float64Array;
  readonly loss: number;
  /** An estimate for each row. */
  readonly duals: Float64Array;
}

/**
 * The best feasible point on the way uphill from a start, which need not be feasible. Each step projects the gradient
 * on the linearised constraints, with Barzilai and Borwein's length, and is halved until an exact penalty falls.
 */
export function climb(problem: OwnProblem, start: Float64Array, home = HOME): Peak | undefined {
  const { rows, gradient } = problem;
  const [duals, penalties] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const penalty = (): number => rows.reduce((sum, _, at) => sum + penalties[at] * missOf(problem, at), 0);
  let [point, loss] = [start, problem.lossAt(start)];
  // A formula may be undefined just on a bound, or on the far side of a pole.
  for (const share of [1 - 1e-6, 0.9, 0.5]) {
    if (loss < Infinity) break;
    point = start.map((value) => share * value);
    loss = problem.lossAt(point);
  }
  let best: Peak | undefined;
  let before: { point: Float64Array; push: Float64Array } | undefined;
  for (let step = 0, length = 0; step < MOST_STEPS && loss < Infinity; step++) {
    problem.differentiate();
    const isFeasible = rows.every((_, at) => holds(problem, at, point));
    if (isFeasible && loss < (best?.loss ?? Infinity)) best = { point, loss, duals };
    if (loss >= 0 && largestOf(point) < home) break;

    length = lengthAt(problem, { point, push: lagrangianSlopes(problem, duals) }, before, length);
    // The last steps only restore the constraints, so that a climb that is cut short still ends on a feasible point.
    const reach = step < MOST_STEPS - 5 ? length : 0;
    const forces = duals.map((dual) => dual * reach);
    const target = project(
      problem,
      point,
      point.map((value, at) => value - reach * gradient[at]),
      forces,
    );
    for (let at = 0; at < rows.length && reach > 0; at++) {
      duals[at] = forces[at] / reach;
      penalties[at] = Math.max(2 * Math.abs(duals[at]), penalties[at] / 2);
    }
    const [from, merit] = [point, loss + penalty()];
    const distance = largestOf(target.map((value, at) => value - from[at]));
    if (distance < STILL && (isFeasible || distance === 0)) break;
    before = { point, push: lagrangianSlopes(problem, duals) };
    for (let share = 1, halvings = 0; ; share /= 2, halvings++) {
      if (halvings === MOST_HALVINGS) return best;
      point = share === 1 ? target : from.map((value, at) => value + share * (target[at] - value));
      loss = problem.lossAt(point);
      if (loss + penalty() < merit || (loss < Infinity && (reach === 0 || distance < STILL))) break;
    }
  }
  return best;
}

interface Slope {
  readonly point: Float64Array;
  /** The gradient of the Lagrangian. */
  readonly push: Float64Array;
}

function lengthAt({ gradient }: OwnProblem, now: Slope, before: Slope | undefined, last: number): number {
  if (before === undefined) return FIRST_STEP / (largestOf(gradient) || 1);
  const step = now.point.map((value, at) => value - before.point[at]);
  const curvature = dot(step, now.push) - dot(step, before.push);
  return Math.min(curvature > 0 ? dot(step, step) / curvature : 10 * last, 1e3 * last);
}

function lagrangianSlopes({ gradient, rows }: OwnProblem, duals: Float64Array): Float64Array {
  const push = gradient.slice();
  for (const [at, { positions, slopes }] of rows.entries())
    for (let k = 0; k < positions.length; k++) push[positions[k]] -= duals[at] * slopes[k];
  return push;
}

function missOf({ rows }: OwnProblem, at: number): number {
  const { slack, isEquation } = rows[at];
  return isEquation ? Math.abs(slack) : Math.max(0, -slack);
}

/** It may be missed by as much as the solver missed it. */
export function holds(problem: OwnProblem, at: number, point: Float64Array): boolean {
  const { positions, slopes, missed } = problem.rows[at];
  const size = positions.reduce((sum, position, k) => sum + Math.abs(slopes[k]) * (1 + Math.abs(point[position])), 0);
  return missOf(problem, at) <= missed + SLACK * size;
}

export function largestOf(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}
