import { Jacobian } from "./jacobian.ts";
import { SparseLu } from "./linear/sparse-lu.ts";
import type { Problem } from "./problem.ts";
import { needsRescaling, RescaledMatrix } from "./scaling/rescaled-matrix.ts";

/**
 * Touching fresh memory costs more than a pass over it, so scratch slots borrow what methods need only within an
 * iteration. The last slot holds a method's iterate, and is only for the scaling, which runs between methods.
 */
const SCRATCH = ["slope", "dz", "direction", "fourth", "fifth", "sixth", "z"];

interface Views {
  readonly lifted: Float64Array;
  readonly plain: Float64Array;
}

/** The problem as the methods see it: timed calls, the Newton matrix, and arrays that last across solves. */
export class Workspace {
  readonly problem: Problem;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly variables: number;
  readonly jacobian: Jacobian;
  /** The Newton matrix is diag(diagonal) + diag(rowScale)·F'. Methods write only the variables' part. */
  readonly diagonal: Float64Array;
  readonly rowScale: Float64Array;
  readonly rhs: Float64Array;
  /** A typical size of each variable, and what turns its condition into the same units. */
  readonly scale: Float64Array;
  readonly weight: Float64Array;
  /** The scales that the problem's own numbers suggest. Unlike `scale`, they never follow an iterate. */
  readonly typical: Float64Array;
  /** Whether those three come from a solve that succeeded, so that a warm start may keep them. */
  scalesProven = false;
  /** Where the Jacobian was last taken. */
  readonly differentiatedAt: Float64Array;
  timings = { evaluate: 0, jacobian: 0, factor: 0 };
  readonly #vectors = new Map<string, Views>();
  /** Whether the Jacobian's entries are as the problem last wrote them, in this solve. */
  #entriesIntact = false;
  #fixed: number[] = [];
  #lu: SparseLu | undefined;
  #rescaled: RescaledMatrix | undefined;
  #isRescaled = false;

  constructor(problem: Problem) {
    const size = problem.pattern.rowStart.length - 1;
    this.problem = problem;
    this.lower = problem.lower;
    this.upper = problem.upper;
    this.variables = problem.lower.length;
    this.jacobian = new Jacobian(problem);
    this.diagonal = new Float64Array(size);
    this.rowScale = new Float64Array(size).fill(1);
    this.rhs = new Float64Array(size);
    this.scale = new Float64Array(this.variables);
    this.typical = new Float64Array(this.variables);
    this.weight = new Float64Array(this.variables);
    this.differentiatedAt = new Float64Array(this.variables);
  }

  get lu(): SparseLu {
    this.#lu ??= new SparseLu(this.problem.pattern);
    return this.#lu;
  }

  /** Forgets the last Jacobian, since the problem's data and bounds may have changed. */
  beginSolve(): void {
    this.timings = { evaluate: 0, jacobian: 0, factor: 0 };
    this.differentiatedAt.fill(Number.NaN);
    this.#entriesIntact = false;
    const { lower, upper } = this;
    this.#fixed = [];
    for (let i = 0; i < lower.length; i++) if (lower[i] === upper[i]) this.#fixed.push(i);
  }

  /** The array of this name, with an entry for each variable. Methods that never run together share names. */
  vector(name: string): Float64Array {
    return this.#named(name).plain;
  }

  /** Like `vector`, with further entries for the auxiliaries. */
  liftedVector(name: string): Float64Array {
    return this.#named(name).lifted;
  }

  /** A lifted vector that holds nothing from one iteration to the next, shared by the scaling and the verdict. */
  scratch(slot: number): Float64Array {
    return this.liftedVector(SCRATCH[slot]);
  }

  /** Writes F(x), with 0 for fixed variables, and says whether it is defined. */
  evaluate(x: Float64Array, f: Float64Array): boolean {
    const began = performance.now();
    this.problem.evaluate(x, f);
    this.timings.evaluate += performance.now() - began;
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
    this.timings.jacobian += performance.now() - began;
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
      this.timings.jacobian += performance.now() - began;
      this.differentiatedAt.set(x);
    } else if (!mayKeep) this.differentiate(x);
  }

  /** False if the Newton matrix is singular. With `inScales`, pivots are chosen in the variables' scales. */
  factor(inScales = false): boolean {
    const began = performance.now();
    let matrix = { entries: this.jacobian.entries, rowScale: this.rowScale, diagonal: this.diagonal };
    this.#isRescaled = false;
    if (inScales && needsRescaling(this.scale)) {
      this.#rescaled ??= new RescaledMatrix(this.jacobian);
      this.#isRescaled = true;
      matrix = this.#rescaled.of(matrix, this.scale);
    }
    const regular = this.lu.factor(matrix);
    this.timings.factor += performance.now() - began;
    return regular;
  }

  /** Solves for `rhs` with the last factors. False if the solution is of no use. */
  solve(solution: Float64Array, accuracy: number): boolean {
    const began = performance.now();
    const error = this.#lu?.solve(this.rhs, solution, accuracy) ?? Infinity;
    if (this.#isRescaled) this.#rescaled?.restore(solution);
    this.timings.factor += performance.now() - began;
    return error < Infinity;
  }

  #named(name: string): Views {
    let vector = this.#vectors.get(name);
    if (vector === undefined) {
      const lifted = new Float64Array(this.rhs.length);
      vector = { lifted, plain: lifted.subarray(0, this.variables) };
      this.#vectors.set(name, vector);
    }
    return vector;
  }
}

function areFinite(x: Float64Array, f: Float64Array): boolean {
  for (let i = 0; i < f.length; i++) if (0 * f[i] !== 0 * x[i]) return false;
  return true;
}
