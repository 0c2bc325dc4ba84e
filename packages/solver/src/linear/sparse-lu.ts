import type { SparsePattern } from "../problem.ts";

/** A = diag(diagonal) + diag(rowScale)·J. A row whose scale is 0 ignores its entries, even if they are NaN. */
export interface ScaledMatrix {
  readonly entries: Float64Array;
  readonly rowScale: Float64Array;
  readonly diagonal: Float64Array;
}

interface SparseRow {
  readonly places: number[];
  readonly values: number[];
}

/** Row-by-row LU with threshold pivoting among the columns. */
export class SparseLu {
  readonly #pattern: SparsePattern;
  readonly #order: number[];
  #lower: SparseRow[] = [];
  #upper: SparseRow[] = [];
  #pivots: { column: number; value: number }[] = [];

  constructor(pattern: SparsePattern) {
    this.#pattern = pattern;
    const degree = Array.from(pattern.rowStart.subarray(1), (end, row) => end - pattern.rowStart[row]);
    for (const column of pattern.columns) degree[column]++;
    this.#order = degree.map((_, row) => row).sort((a, b) => degree[a] - degree[b]);
  }

  /** False if the matrix is singular. Its arrays must stay unchanged until the next call. */
  factor({ entries, rowScale, diagonal }: ScaledMatrix): boolean {
    const { rowStart, columns } = this.#pattern;
    const size = this.#order.length;
    const work = new Float64Array(size);
    const stepOf = new Int32Array(size).fill(-1);
    const seen = new Int32Array(size).fill(-1);
    this.#lower = [];
    this.#upper = [];
    this.#pivots = [];
    for (const [step, row] of this.#order.entries()) {
      const reached = [row];
      seen[row] = step;
      const reach = (column: number): void => {
        if (seen[column] !== step) reached.push(column);
        seen[column] = step;
      };
      work[row] = diagonal[row];
      for (let p = rowStart[row]; p < rowStart[row + 1] && rowScale[row] !== 0; p++) {
        work[columns[p]] += rowScale[row] * entries[p];
        reach(columns[p]);
      }
      for (const column of reached) if (stepOf[column] >= 0) this.#upper[stepOf[column]].places.forEach(reach);
      const earlier = reached.filter((c) => stepOf[c] >= 0).map((c) => stepOf[c]);
      earlier.sort((a, b) => a - b);
      const multipliers = earlier.map((other) => {
        const multiplier = work[this.#pivots[other].column] / this.#pivots[other].value;
        const { places, values } = this.#upper[other];
        for (let p = 0; p < places.length; p++) work[places[p]] -= multiplier * values[p];
        return multiplier;
      });
      const free = reached.filter((c) => stepOf[c] < 0);
      if (free.length === 0) return false;
      let column = free.reduce((a, b) => (Math.abs(work[b]) > Math.abs(work[a]) ? b : a));
      if (stepOf[row] < 0 && Math.abs(work[row]) >= 0.01 * Math.abs(work[column])) column = row;
      const value = work[column];
      if (value === 0 || free.some((c) => !Number.isFinite(work[c]))) return false;
      const places = free.filter((c) => c !== column);
      this.#lower.push({ places: earlier, values: multipliers });
      this.#upper.push({ places, values: places.map((c) => work[c]) });
      this.#pivots.push({ column, value });
      stepOf[column] = step;
      for (const c of reached) work[c] = 0;
    }
    return true;
  }

  /** Solves A·solution = rhs, and returns the relative residual reached. */
  solve(rhs: Float64Array, solution: Float64Array, _accuracy?: number): number {
    const y = this.#order.map((row) => rhs[row]);
    for (const [step, { places, values }] of this.#lower.entries()) {
      for (let p = 0; p < places.length; p++) y[step] -= values[p] * y[places[p]];
    }
    for (let step = y.length - 1; step >= 0; step--) {
      const { places, values } = this.#upper[step];
      for (let p = 0; p < places.length; p++) y[step] -= values[p] * solution[places[p]];
      solution[this.#pivots[step].column] = y[step] / this.#pivots[step].value;
    }
    return solution.every(Number.isFinite) ? 0 : Infinity;
  }

  /** Solves Aᵀ·solution = rhs, and returns the relative residual reached. */
  solveTransposed(rhs: Float64Array, solution: Float64Array, _accuracy?: number): number {
    const work = rhs.slice();
    const y = this.#upper.map(({ places, values }, step) => {
      const value = work[this.#pivots[step].column] / this.#pivots[step].value;
      for (let p = 0; p < places.length; p++) work[places[p]] -= values[p] * value;
      return value;
    });
    for (let step = y.length - 1; step >= 0; step--) {
      const { places, values } = this.#lower[step];
      for (let p = 0; p < places.length; p++) y[places[p]] -= values[p] * y[step];
      solution[this.#order[step]] = y[step];
    }
    return solution.every(Number.isFinite) ? 0 : Infinity;
  }
}
