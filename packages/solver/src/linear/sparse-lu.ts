import type { SparsePattern } from "../problem.ts";
import { Crew } from "../threads/crew.ts";
import { Arena, type ScaledMatrix } from "./arena.ts";
import { IterationBudget } from "./iteration-budget.ts";
import type { Kernel } from "./kernel.ts";
import { Status } from "./kernel-functions.ts";
import { BOLD, carefulRule, LEAVES_ONLY, type PivotingRule, QUICK } from "./pivoting.ts";

export type { ScaledMatrix };

const DEFAULT_ACCURACY = 1e-10;
const MOST_REFINEMENTS = 8;
/** Refinement goes on while each step shrinks the residual to this share. */
const SLOWEST_PROGRESS = 0.25;
/** A residual within this share of the largest term of A·x is rounding error, which no pivoting would remove. */
const ROUNDING = 1e-14;
/** Up to this order careful pivoting costs next to nothing. */
const ALWAYS_CAREFUL_ORDER = 200;

/** Factors any number of matrices of one pattern, which it orders and analyses once. */
export class SparseLu {
  readonly #order: number;
  readonly #arena: Arena;
  readonly #careful: PivotingRule;
  readonly #budget: IterationBudget;
  #rule: PivotingRule = QUICK;
  #isIterating = false;
  /** The matrix that the arena is ready to solve with. */
  #factored: ScaledMatrix | undefined;

  /** Places on the diagonal may be missing from the pattern. */
  constructor(pattern: SparsePattern, crew: Crew = new Crew(), analysed?: Kernel) {
    this.#order = pattern.rowStart.length - 1;
    this.#arena = new Arena(pattern, crew, analysed);
    this.#careful = carefulRule(this.#arena.frontCount);
    this.#budget = new IterationBudget(this.#arena.iterations);
  }

  /** False if the matrix is singular or not finite. Its arrays must stay unchanged until the next call. */
  factor(matrix: ScaledMatrix): boolean {
    const iterations = this.#budget.forNextMatrix();
    return (iterations > 0 && this.#prepareToIterate(matrix, iterations)) || this.#factorFronts(matrix);
  }

  /** Whether the factors are still those of this matrix. */
  holds(matrix: ScaledMatrix): boolean {
    return this.#factored === matrix;
  }

  /**
   * Solves A·solution = rhs, refining until the relative residual ‖rhs − A·solution‖∞ / ‖rhs‖∞ is within `accuracy`
   * or stops falling. Returns the relative residual reached, which is infinite if there is no finite solution to give.
   */
  solve(rhs: Float64Array, solution: Float64Array, accuracy: number = DEFAULT_ACCURACY): number {
    return this.#solve(rhs, solution, accuracy, false);
  }

  /** As `solve`, with Aᵀ for A. */
  solveTransposed(rhs: Float64Array, solution: Float64Array, accuracy: number = DEFAULT_ACCURACY): number {
    return this.#solve(rhs, solution, accuracy, true);
  }

  #prepareToIterate(matrix: ScaledMatrix, iterations: number): boolean {
    if (this.#arena.isBordered) return this.#factorBy(BOLD, matrix, iterations) === Status.factored;
    const kernel = this.#begin(LEAVES_ONLY, iterations);
    this.#write(matrix.rowScale, this.#arena.vectors.x);
    if (this.#arena.load(matrix) !== Status.factored || !kernel.run.precondition(this.#arena.vectors.x)) return false;
    this.#factored = matrix;
    return true;
  }

  #factorFronts(matrix: ScaledMatrix): boolean {
    // Under the quick rule a row can also cancel to zero by rounding.
    const quick = this.#arena.isBordered ? BOLD : QUICK;
    let status = this.#order > ALWAYS_CAREFUL_ORDER ? this.#factorBy(quick, matrix) : Status.singular;
    if (status === Status.singular) status = this.#factorBy(this.#careful, matrix);
    return status === Status.factored;
  }

  #begin(rule: PivotingRule, iterationsLeft: number): Kernel {
    const kernel = this.#arena.enter();
    this.#rule = rule;
    this.#factored = undefined;
    this.#isIterating = iterationsLeft > 0;
    kernel.write(rule);
    kernel.write({ iterationsLeft });
    return kernel;
  }

  #factorBy(rule: PivotingRule, matrix: ScaledMatrix, iterations = 0): number {
    const kernel = this.#begin(rule, iterations);
    this.#arena.makeRoomForFactors();
    for (;;) {
      let status = this.#arena.load(matrix);
      if (status === Status.factored) status = kernel.allocate(kernel.run.factor);
      if (status === Status.factored) this.#factored = matrix;
      if (status !== Status.workspaceFull && status !== Status.factorsFull) return status;
      kernel.allocate(kernel.run.enlarge);
    }
  }

  #solve(rhs: Float64Array, solution: Float64Array, accuracy: number, transposed: boolean): number {
    const matrix = this.#factored;
    if (!matrix) return Infinity;
    const kernel = this.#arena.enter();
    const { run } = kernel;
    const at = this.#arena.vectors;
    this.#write(rhs, at.rhs);
    if (this.#isIterating) {
      const largest = run.largestEntry(at.rhs);
      if (Number.isNaN(largest)) return Infinity;
      kernel.write({ iterationGoal: 0.5 * Math.max(accuracy, ROUNDING) * largest });
    }
    const reached = this.#refine(solution, accuracy, transposed, Infinity);
    if (reached <= accuracy || this.#rule === this.#careful) return reached;
    if (reached < 1 && reached <= ROUNDING * run.largestTerm(transposed)) return reached;
    if (this.#isIterating) {
      this.#budget.noteFailure();
      return this.#factorFronts(matrix) ? this.#solve(rhs, solution, accuracy, transposed) : Infinity;
    }
    if (this.#factorBy(this.#careful, matrix) !== Status.factored) return reached;
    return this.#refine(solution, accuracy, transposed, reached);
  }

  /** Writes to `solution` each iterate that improves on the residual `toBeat`, and returns the best residual. */
  #refine(solution: Float64Array, accuracy: number, transposed: boolean, toBeat: number): number {
    const { run, reals } = this.#arena.enter();
    const { rhs, x, residual, step } = this.#arena.vectors;
    const substitute = transposed ? run.substituteTransposed : run.substitute;
    let best = toBeat;
    let previous = Infinity;
    substitute(rhs, x);
    for (let refinements = 0; ; refinements++) {
      let reached = refinements === 0 && !transposed ? run.frontResidual() : Infinity;
      if (!(reached < Infinity && reached <= accuracy)) reached = run.findResidual(transposed);
      if (reached < best || best === Infinity) {
        best = reached;
        solution.set(reals.subarray(x / 8, x / 8 + this.#order));
      }
      if (reached <= accuracy || !(reached < SLOWEST_PROGRESS * previous) || refinements === MOST_REFINEMENTS)
        return best;
      previous = reached;
      substitute(residual, step);
      run.addVector(x, step);
    }
  }

  #write(vector: Float64Array, address: number): void {
    this.#arena
      .enter()
      .reals.set(vector.length === this.#order ? vector : vector.subarray(0, this.#order), address / 8);
  }
}
