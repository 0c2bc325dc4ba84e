import { Jacobian } from "../jacobian.ts";
import type { Problem } from "../problem.ts";

/** The problem's F and F', timed. It alone writes the Jacobian. */
export class Conditions {
  readonly problem: Problem;
  readonly jacobian: Jacobian;
  /** Where the Jacobian was last taken. */
  readonly differentiatedAt: Float64Array;
  milliseconds = { evaluate: 0, jacobian: 0 };
  /** Whether this solve has asked for exact Jacobians. */
  sharpened = false;
  /** Whether the Jacobian's entries are as the problem last wrote them, in this solve. */
  #entriesIntact = false;
  #fixed: number[] = [];

  constructor(problem: Problem) {
    this.problem = problem;
    this.jacobian = new Jacobian(problem);
    this.differentiatedAt = new Float64Array(problem.lower.length);
  }

  /** Forgets the last solve, since the problem's data and bounds may have changed. */
  reset(): void {
    const { lower, upper } = this.problem;
    this.milliseconds = { evaluate: 0, jacobian: 0 };
    this.sharpened = false;
    this.differentiatedAt.fill(Number.NaN);
    this.#entriesIntact = false;
    this.#fixed = [];
    for (let i = 0; i < lower.length; i++) if (lower[i] === upper[i]) this.#fixed.push(i);
  }

  /** Writes F(x), with 0 for fixed variables, and says whether it is defined. */
  evaluate(x: Float64Array, f: Float64Array): boolean {
    const began = performance.now();
    this.problem.evaluate(x, f);
    this.milliseconds.evaluate += performance.now() - began;
    for (const i of this.#fixed) f[i] = 0;
    return areFinite(x, f);
  }

  differentiate(x: Float64Array): void {
    const { problem, jacobian } = this;
    const began = performance.now();
    let finite = false;
    if (this.#entriesIntact && problem.updateJacobian) finite = problem.updateJacobian(x, jacobian.entries);
    else problem.jacobian(x, jacobian.entries);
    this.#entriesIntact = finite || !jacobian.repair();
    this.milliseconds.jacobian += performance.now() - began;
    this.differentiatedAt.set(x);
  }

  /**
   * For the verdict: where terms cancel, their float32 rounding would pass for a slope, and hide that a condition has
   * faded. With `mayKeep`, the last Jacobian will do if it is exact.
   */
  differentiateExactly(x: Float64Array, mayKeep = false): void {
    const began = performance.now();
    if (this.problem.exactJacobian?.(x, this.jacobian.entries)) {
      this.jacobian.repair();
      this.#entriesIntact = false;
      this.milliseconds.jacobian += performance.now() - began;
      this.differentiatedAt.set(x);
    } else if (!mayKeep) this.differentiate(x);
  }

  /** Asks for exact Jacobians for the rest of the solve. */
  sharpen(): void {
    this.sharpened ||= this.problem.sharpen?.() ?? false;
  }
}

function areFinite(x: Float64Array, f: Float64Array): boolean {
  for (let i = 0; i < f.length; i++) if (0 * f[i] !== 0 * x[i]) return false;
  return true;
}
