import { FLOAT64 } from "@clsc/dsl";
import { type Problem, Solver } from "@clsc/solver";
import type { Budget } from "../budget.ts";
import type { Failure } from "../failure.ts";

/** How far out the fences stand, in turn, as multiples of each variable's typical size. */
const DISTANCES = [3, 10, 1e2, 1e4, 1e6, 1e8];
const MOST_ITERATIONS = 250;
/** A condition within this share of its terms does not press. */
const ROUNDING = 1e-9;

/** An equilibrium of the model with fences in place of its missing bounds. */
export interface Fenced {
  readonly x: Float64Array;
  readonly f: Float64Array;
  /** The places that press against a fence. With none, x is an equilibrium of the model itself. */
  readonly pressing: readonly number[];
}

export interface Runaway extends Fenced {
  /** The places that moved out with the fences, those that press included. */
  readonly growing: readonly number[];
  /** The equilibrium within the fences before the last. */
  readonly earlier: Float64Array;
}

/**
 * A model with every variable bounded has an equilibrium, if its conditions are continuous. So this puts up fences
 * and moves them out. What presses against them however far out they stand is what keeps the model from having one.
 */
export async function findRunaway(failure: Failure, budget: Budget): Promise<Runaway | undefined> {
  const { system, typical } = failure;
  if (!budget.allows(40, system.pattern.columns.length)) return undefined;
  const problem: Problem = {
    lower: system.lower.slice(),
    upper: system.upper.slice(),
    pattern: system.pattern,
    evaluate: (x, f) => system.evaluate(x, f),
    jacobian: (x, entries) => system.jacobianBy(FLOAT64, x, entries),
    magnitudes: (x, sizes) => system.magnitudes(x, sizes),
  };
  const solver = new Solver(problem);
  const { lower, upper } = problem;
  let [before, last]: (Fenced | undefined)[] = [];
  for (const distance of DISTANCES) {
    for (let i = 0; i < typical.length; i++) {
      const home = Math.max(system.lower[i], Math.min(system.upper[i], 0));
      const reach = distance * Math.max(typical[i], Math.abs(home));
      if (system.lower[i] === -Infinity) lower[i] = home - reach;
      if (system.upper[i] === Infinity) upper[i] = home + reach;
    }
    const start = last?.x.slice() ?? system.bounds.start;
    for (const i of last?.pressing ?? []) start[i] = start[i] > 0 ? upper[i] : lower[i];
    const { status, x, f } = await budget.solve(solver, problem, {
      start,
      warm: last !== undefined,
      maxIterations: MOST_ITERATIONS,
    });
    if (status !== "solved") continue;
    const terms = new Float64Array(x.length);
    system.magnitudes(x, terms);
    const pressing = [...x.keys()].filter((i) => {
      const side =
        x[i] === upper[i] && x[i] < system.upper[i] ? -1 : x[i] === lower[i] && x[i] > system.lower[i] ? 1 : 0;
      // A slope that fades, as that of 1 − exp(−q) does, is lost in the end, though it never changes its sign.
      return side * f[i] > ROUNDING * terms[i] || (side !== 0 && last?.pressing.includes(i));
    });
    [before, last] = [last, { x: x.slice(), f, pressing }];
    if (pressing.length === 0) return { ...last, growing: [], earlier: last.x };
  }
  if (before === undefined || last === undefined) return undefined;
  const [earlier, { x, f }] = [before, last];
  const pressedBefore = new Set(before.pressing);
  // Which way an equation pushes depends on which side was written first, so a push away from its root means nothing.
  const isPushedAway = (i: number): boolean =>
    system.unknowns.at(i).variable.role === "market" &&
    system.lower[i] === -Infinity &&
    system.upper[i] === Infinity &&
    Math.abs(f[i]) > 1.001 * Math.abs(earlier.f[i]);
  const pressing = last.pressing.filter((i) => pressedBefore.has(i) && !isPushedAway(i));
  const growing = [...x.keys()].filter((i) => Math.abs(x[i]) > 2 * Math.max(Math.abs(earlier.x[i]), typical[i]));
  return pressing.length === 0 ? undefined : { ...last, pressing, growing, earlier: earlier.x };
}
