import { Jacobian } from "../jacobian.ts";
import type { Problem } from "../problem.ts";
import { type Crew, sumOf } from "../threads/crew.ts";
import { sharedPattern, sharedReals } from "../threads/shared-arrays.ts";

/** The problem's F and F', timed. It alone writes the Jacobian. */
export class Conditions {
  readonly problem: Problem;
  readonly jacobian: Jacobian;
  /** The bounds in this solve, where threads can reach them. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Where the Jacobian was last taken. */
  readonly differentiatedAt: Float64Array;
  milliseconds = { evaluate: 0, jacobian: 0 };
  /** Whether this solve has asked for exact Jacobians. */
  sharpened = false;
  /** Whether the Jacobian's entries are as the problem last wrote them, in this solve. */
  #entriesIntact = false;
  #fixed: number[] = [];
  readonly #crew: Crew;

  constructor(problem: Problem, crew: Crew) {
    const { lower, pattern } = problem;
    this.problem = problem;
    this.#crew = crew;
    this.jacobian = new Jacobian({ lower, pattern: sharedPattern(pattern) });
    this.lower = sharedReals(lower.length);
    this.upper = sharedReals(lower.length);
    this.differentiatedAt = sharedReals(lower.length);
  }

  /** Forgets the last solve, since the problem's data and bounds may have changed. */
  reset(): void {
    const { lower, upper } = this.problem;
    this.lower.set(lower);
    this.upper.set(upper);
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
    return sumOf(this.#crew.run("findFaults", { x, f }, f.length)) === 0;
  }

  differentiate(x: Float64Array): void {
    const { problem, jacobian } = this;
    const began = performance.now();
    let finite = false;
    if (this.#entriesIntact && problem.updateJacobian) finite = problem.updateJacobian(x, jacobian.entries);
    else problem.jacobian(x, jacobian.entries);
    this.#entriesIntact = finite || !jacobian.repair();
    this.milliseconds.jacobian += performance.now() - began;
    this.#crew.run("copy", { source: x, target: this.differentiatedAt }, x.length);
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
