import type { Workspace } from "../../point/workspace.ts";
import { PIVOTING } from "../../settings.ts";

/** A change of one row of the factored matrix: how the solution responds to that row, and what the row now is. */
interface Exchange {
  readonly row: number;
  readonly isFree: boolean;
  readonly response: Float64Array;
  readonly pivot: number;
}

/**
 * The linear equations of one piece of Lemke's path, in scaled units: (F' + ε)·dx = rate for the free variables, and
 * dx = 0 for those on a bound. The ε makes every piece regular. A pivot changes one row, so the sparse LU is kept for
 * several pivots, and updated in product form.
 */
export class Basis {
  readonly isFree: Uint8Array;
  /** The solution, lifted. */
  readonly dx: Float64Array;
  readonly #space: Workspace;
  readonly #rate: Float64Array;
  readonly #exchanges: Exchange[] = [];
  readonly #responses: Float64Array[] = [];

  constructor(space: Workspace, rate: Float64Array) {
    this.#space = space;
    this.#rate = rate;
    this.isFree = new Uint8Array(space.variables);
    this.dx = space.vectors.takeLifted();
  }

  /** Solves afresh. False if that cannot be done. */
  factor(): boolean {
    const { matrix, scale, weight } = this.#space;
    const { isFree } = this;
    for (let i = 0; i < isFree.length; i++) {
      matrix.rowScale[i] = isFree[i] ? weight[i] / scale[i] : 0;
      matrix.diagonal[i] = (isFree[i] ? PIVOTING.shift : 1) / scale[i];
      matrix.rhs[i] = isFree[i] ? this.#rate[i] / scale[i] : 0;
    }
    this.#exchanges.length = 0;
    const isSolved = matrix.factor(scale) && matrix.solve(this.dx, PIVOTING.accuracy);
    matrix.rhs.fill(0);
    return isSolved;
  }

  /** Frees a variable or puts it on its bound, and solves again. */
  exchange(row: number): boolean {
    const { matrix, vectors, scale } = this.#space;
    const exchanges = this.#exchanges;
    this.isFree[row] ^= 1;
    if (exchanges.length === PIVOTING.updates) return this.factor();
    this.#responses[exchanges.length] ??= vectors.takeLifted();
    const response = this.#responses[exchanges.length];
    matrix.rhs[row] = 1;
    const isSolved = matrix.solve(response, PIVOTING.accuracy);
    matrix.rhs[row] = 0;
    for (const earlier of exchanges) this.#meet(earlier, Number(earlier.row === row), response);
    const isFree = this.isFree[row] === 1;
    const pivot = this.#rowTimes(row, isFree, response);
    if (!(isSolved && Math.abs(pivot) > PIVOTING.leastPivot && Math.abs(pivot) < 1 / PIVOTING.leastPivot))
      return this.factor();
    exchanges.push({ row, isFree, response, pivot });
    this.#meet(exchanges[exchanges.length - 1], isFree ? this.#rate[row] / scale[row] : 0, this.dx);
    return true;
  }

  /** Corrects a solution of the equations before an exchange, so that the new row gives `value`. */
  #meet({ row, isFree, response, pivot }: Exchange, value: number, solution: Float64Array): void {
    const multiple = (value - this.#rowTimes(row, isFree, solution)) / pivot;
    for (let i = 0; i < solution.length; i++) solution[i] += multiple * response[i];
  }

  #rowTimes(row: number, isFree: boolean, vector: Float64Array): number {
    const { jacobian, weight, scale } = this.#space;
    return (
      (isFree ? weight[row] * jacobian.rowTimes(row, vector) + PIVOTING.shift * vector[row] : vector[row]) / scale[row]
    );
  }
}
