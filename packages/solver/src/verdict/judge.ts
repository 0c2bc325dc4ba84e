import { clamp, isOffBounds } from "../point/box.ts";
import type { Workspace } from "../point/workspace.ts";
import type { Candidate } from "./candidate.ts";
import { findFalseLimit } from "./false-limit.ts";
import type { Refusal } from "./refusal.ts";

/**
 * "strict" is what an iteration aims for. "stalled" allows for more rounding, once no step helps any longer.
 * "rough" is for the paper's methods, which stop by rules of their own long before rounding matters.
 */
export type Standard = "strict" | "stalled" | "rough";

const ROUNDING: Record<Standard, number> = { strict: 2e-15, stalled: 1e-12, rough: 1e-12 };

/**
 * A violation passes if it is only the rounding error of its terms. Otherwise it must be small in two senses: within
 * the tolerance, and such that a relative change of the tolerance in the variables could cancel it. The second holds
 * in any units, and a condition that merely fades, as 1/x does, never meets it.
 */
export class Judge {
  /** The size of each condition's terms at the last candidate. */
  readonly terms: Float64Array;
  /** The conditions that it missed. */
  failing: number[] = [];
  /** Why it is no solution, if it met them all. */
  refusal: Refusal | undefined;
  readonly #space: Workspace;
  readonly #tolerance: number;
  readonly #relative: number;
  readonly #rounding: number;

  constructor(space: Workspace, tolerance: number, standard: Standard) {
    this.#space = space;
    this.#tolerance = tolerance;
    this.#rounding = ROUNDING[standard];
    this.#relative = standard === "rough" ? 1e-2 : Math.min(tolerance, 1e-4);
    this.terms = space.vectors.take().fill(0);
  }

  passes(candidate: Candidate): boolean {
    const space = this.#space;
    const { x, violation } = candidate;
    const { terms } = this;
    this.failing = [];
    this.refusal = undefined;
    if (!candidate.evaluate()) return false;
    if (space.conditions.problem.magnitudes) space.conditions.problem.magnitudes(x, terms);
    else terms.fill(0);
    space.conditions.differentiateExactly(x, this.#isPlain(violation) && isNearJacobian(space, x));
    const [sizes, reach] = [space.vectors.takeLifted(), space.vectors.takeLifted()];
    for (let i = 0; i < x.length; i++) sizes[i] = Math.abs(x[i]);
    space.jacobian.reach(sizes, reach);

    const steep: number[] = [];
    let worst = 0;
    for (let i = 0; i < x.length; i++) {
      const error = Math.abs(violation[i]);
      if (error > this.#tolerance && !(error <= 1e-10 * terms[i])) steep.push(i);
      // This slope may be only the rounding error of a ratio, as in log(x / (x + 1)).
      else if (
        terms[i] === 0 &&
        reach[i] > 0 &&
        reach[i] < 1e-15 &&
        isOffBounds(space, x, i) &&
        space.conditions.problem.magnitudes
      )
        steep.push(i);
      if (!(terms[i] > reach[i] && terms[i] < Infinity)) terms[i] = reach[i];
      const small = error <= this.#tolerance && error <= this.#relative * reach[i];
      if (!small && !(error <= this.#rounding * terms[i])) this.failing.push(i);
      if (error > worst * terms[i]) worst = error / terms[i];
    }
    if (this.failing.length > 0 || (steep.length > 0 && isBesidePole(space, x, steep, reach))) return false;
    const faint = clamp(1e3 * worst, 1e-11, 1e-4);
    this.refusal = findFalseLimit(space, { x, violation, relative: this.#relative, terms, reach, faint });
    return this.refusal === undefined;
  }

  /** Whether every violation is small beside its own terms, so that a stale slope cannot be what excuses it. */
  #isPlain(violation: Float64Array): boolean {
    for (let i = 0; i < violation.length; i++) {
      if (Math.abs(violation[i]) > Math.min(this.#tolerance, this.#relative * this.terms[i])) return false;
    }
    return true;
  }
}

/** The last Jacobian will do for sizing the conditions if no variable that counts has moved much since. */
function isNearJacobian({ conditions, lower, upper }: Workspace, x: Float64Array): boolean {
  const { differentiatedAt } = conditions;
  for (let i = 0; i < x.length; i++) {
    const room = Math.min(Math.abs(x[i]), x[i] - lower[i], upper[i] - x[i]);
    if (!(Math.abs(x[i] - differentiatedAt[i]) <= (x[i] === 0 ? Infinity : 1e-2 * (room || Math.abs(x[i])))))
      return false;
  }
  return true;
}

/**
 * Beside a pole the slope is so steep that any violation looks like rounding. There, and not at a root, the slope
 * fails to predict a small move.
 */
function isBesidePole(space: Workspace, x: Float64Array, rows: readonly number[], reach: Float64Array): boolean {
  const { lower, upper, jacobian } = space;
  const share = 1e-9;
  const [move, here, there] = [space.vectors.takeLifted(), space.vectors.take(), space.vectors.take()];
  const moved = space.vectors.take();
  for (let i = 0; i < x.length; i++) {
    moved[i] = clamp(x[i] * (1 + share * Math.cos(i * i)), lower[i], upper[i]);
    move[i] = moved[i] - x[i];
  }
  space.conditions.differentiateExactly(x);
  jacobian.lift(move);
  space.conditions.evaluate(x, here);
  space.conditions.evaluate(moved, there);
  return rows.some((i) => !(Math.abs(there[i] - here[i] - jacobian.rowTimes(i, move)) <= 0.01 * share * reach[i]));
}
