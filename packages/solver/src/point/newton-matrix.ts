import type { Jacobian } from "../jacobian.ts";
import { type AnalysisAside, analyseAside } from "../linear/analysis-aside.ts";
import { type ScaledMatrix, SparseLu } from "../linear/sparse-lu.ts";
import type { Crew } from "../threads/crew.ts";
import { sharedReals } from "../threads/shared-arrays.ts";
import { needsRescaling, RescaledMatrix } from "./rescaled-matrix.ts";

/**
 * diag(diagonal) + diag(rowScale)·F', with a right side. Whoever factors it first writes the variables' part of these
 * arrays. The auxiliaries' part never changes.
 */
export class NewtonMatrix {
  readonly diagonal: Float64Array;
  readonly rowScale: Float64Array;
  readonly rhs: Float64Array;
  milliseconds = 0;
  readonly #jacobian: Jacobian;
  readonly #crew: Crew;
  #analysis: AnalysisAside | undefined;
  #lu: SparseLu | undefined;
  #rescaled: RescaledMatrix | undefined;
  #isRescaled = false;

  constructor(jacobian: Jacobian, crew: Crew) {
    const size = jacobian.pattern.rowStart.length - 1;
    this.#jacobian = jacobian;
    this.#crew = crew;
    this.diagonal = sharedReals(size);
    this.rowScale = sharedReals(size).fill(1);
    this.rhs = sharedReals(size);
  }

  /** Lets the pattern's analysis begin before the first matrix is known. */
  foresee(): void {
    if (!this.#lu) this.#analysis = analyseAside(this.#jacobian.pattern, this.#crew);
  }

  get lu(): SparseLu {
    this.#lu ??= new SparseLu(this.#jacobian.pattern, this.#crew, this.#analysis?.());
    this.#analysis = undefined;
    return this.#lu;
  }

  /** False if the matrix is singular. Given the variables' units, it chooses its pivots in them. */
  factor(units?: Float64Array): boolean {
    const began = performance.now();
    let matrix: ScaledMatrix = { entries: this.#jacobian.entries, rowScale: this.rowScale, diagonal: this.diagonal };
    this.#isRescaled = false;
    if (units && needsRescaling(units)) {
      this.#rescaled ??= new RescaledMatrix(this.#jacobian);
      this.#isRescaled = true;
      matrix = this.#rescaled.of(matrix, units);
    }
    const regular = this.lu.factor(matrix);
    this.milliseconds += performance.now() - began;
    return regular;
  }

  /** Solves for `rhs` with the last factors, into a lifted vector. False if the solution is of no use. */
  solve(solution: Float64Array, accuracy: number): boolean {
    const began = performance.now();
    const error = this.lu.solve(this.rhs, solution, accuracy);
    if (this.#isRescaled) this.#rescaled?.restore(solution);
    this.milliseconds += performance.now() - began;
    return error < Infinity;
  }
}
