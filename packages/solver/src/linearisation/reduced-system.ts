import type { ScaledMatrix, SparseLu } from "../linear/sparse-lu.ts";
import type { ScaledJacobian } from "./scaled-jacobian.ts";
import { largest } from "./scales.ts";

/** The first keeps rounding from growing along ties. The second is for a matrix that is nearly singular besides. */
const SHIFTS = [1e-8, 1e-12];
const MOST_REFINEMENTS = 40;
/** As shares of the largest term of the right side: the residual that is aimed for, and one that will do. */
const EXACT = 1e-15;
const CONSISTENT = 1e-9;
/** Each refinement gains this much at most, so the LU need not give more. */
const ACCURACY = 1e-7;

export interface LinearSolution {
  /** In the problem's own units, and 0 for the variables that are not free. */
  readonly values: Float64Array;
  /** False if the equations have no solution. The values then meet all of them that can be met. */
  readonly isConsistent: boolean;
}

/**
 * The rows and columns of F' that belong to the free variables. It is singular where the solution is not unique, so
 * it is solved by refinement with the factors of F' + εI, which converges to one solution if there is any.
 */
export class ReducedSystem {
  private factored: { readonly shift: number; readonly matrix: ScaledMatrix } | undefined;
  /** The first of the shifts that is still worth trying. */
  private firstShift = 0;
  private lifted: Float64Array | undefined;

  constructor(
    private readonly jacobian: ScaledJacobian,
    private readonly free: Uint8Array,
    private readonly lu: () => SparseLu,
  ) {}

  /**
   * The move d that undoes a change in the conditions: F'd = −change. Where the change is a sum whose terms may
   * cancel, their sizes tell rounding from a change that no move undoes.
   */
  forward(change: Float64Array, terms: Float64Array = change): LinearSolution {
    const { rows, columns } = this.jacobian.scales;
    return this.solve(change, terms, { into: (i) => 1 / rows[i], back: (i) => columns[i], transposed: false });
  }

  /** The weights y that make r + yᵀF stationary, from the gradient of r: F'ᵀy = −gradient. Inconsistent if r is not unique. */
  adjoint(gradient: Float64Array, terms: Float64Array = gradient): LinearSolution {
    const { rows, columns } = this.jacobian.scales;
    return this.solve(gradient, terms, { into: (i) => columns[i], back: (i) => 1 / rows[i], transposed: true });
  }

  /** Solves (F' + shift·I)·d = right in scaled units, where d spans the auxiliaries too. Undefined if that is singular. */
  shifted(shift: number, right: Float64Array): Float64Array | undefined {
    this.lifted ??= new Float64Array(this.jacobian.scales.columns.length);
    const { lifted, free } = this;
    for (let i = 0; i < free.length; i++) lifted[i] = free[i] ? right[i] : 0;
    const solution = new Float64Array(lifted.length);
    return this.factor(shift) && this.lu().solve(lifted, solution, ACCURACY) < Infinity ? solution : undefined;
  }

  private solve(given: Float64Array, terms: Float64Array, { into, back, transposed }: Sense): LinearSolution {
    const { free } = this;
    const right = new Float64Array(this.jacobian.scales.columns.length);
    let size = 0;
    for (let i = 0; i < free.length; i++) {
      if (!free[i]) continue;
      right[i] = -given[i] * into(i);
      size = Math.max(size, Math.abs(terms[i]) * into(i));
    }
    let best = this.refined(right, size, SHIFTS[this.firstShift], transposed);
    for (let next = this.firstShift + 1; best.left > CONSISTENT * size && next < SHIFTS.length; next++) {
      const finer = this.refined(right, size, SHIFTS[next], transposed);
      if (finer.left < 0.5 * best.left) [best, this.firstShift] = [finer, next];
    }
    const values = best.solution.subarray(0, free.length);
    for (let i = 0; i < free.length; i++) values[i] = free[i] ? values[i] * back(i) : 0;
    return { values, isConsistent: best.left <= CONSISTENT * size && size < Infinity };
  }

  private refined(right: Float64Array, size: number, shift: number, transposed: boolean): Refined {
    const [solution, step, residual] = [new Float64Array(right.length), new Float64Array(right.length), right.slice()];
    let left = largest(residual, residual.length);
    for (let round = 0; round < MOST_REFINEMENTS && left > EXACT * size && this.factor(shift); round++) {
      const lu = this.lu();
      const error = transposed ? lu.solveTransposed(residual, step, ACCURACY) : lu.solve(residual, step, ACCURACY);
      if (!(error < Infinity)) break;
      for (let i = 0; i < step.length; i++) solution[i] += step[i];
      this.writeResidual(right, solution, transposed, residual);
      const before = left;
      left = largest(residual, residual.length);
      if (!(left < 0.5 * before)) break;
    }
    return { solution, left };
  }

  private writeResidual(right: Float64Array, solution: Float64Array, transposed: boolean, into: Float64Array): void {
    const { jacobian, free } = this;
    into.set(right);
    for (let row = 0; row < right.length; row++) {
      if (row < free.length && !free[row]) continue;
      if (transposed) jacobian.addRow(row, -solution[row], into);
      else into[row] -= jacobian.rowTimes(row, solution);
    }
    for (let i = 0; i < free.length; i++) if (!free[i]) into[i] = 0;
  }

  private factor(shift: number): boolean {
    const { free, factored, jacobian } = this;
    if (factored?.shift === shift && this.lu().holds(factored.matrix)) return true;
    const order = jacobian.scales.columns.length;
    const [rowScale, diagonal] = [new Float64Array(order).fill(1, free.length), new Float64Array(order)];
    for (let i = 0; i < free.length; i++) {
      rowScale[i] = free[i];
      diagonal[i] = free[i] ? shift : 1;
    }
    this.factored = { shift, matrix: { entries: jacobian.entries, rowScale, diagonal } };
    return this.lu().factor(this.factored.matrix);
  }
}

interface Sense {
  /** What turns an entry of the right side into scaled units, and one of the solution back. */
  readonly into: (place: number) => number;
  readonly back: (place: number) => number;
  readonly transposed: boolean;
}

interface Refined {
  readonly solution: Float64Array;
  /** The largest residual. */
  readonly left: number;
}
