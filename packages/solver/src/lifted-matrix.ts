import type { SparsePattern } from "./problem.ts";

/** A matrix on a problem's pattern. Its vectors span the variables and then the auxiliaries. */
export class LiftedMatrix {
  constructor(
    readonly pattern: SparsePattern,
    readonly entries: Float64Array,
    /** The auxiliaries' rows, each after all those that it reads. */
    readonly auxiliaryOrder: Int32Array,
  ) {}

  /** Fills in a vector's auxiliary part from the rest. */
  lift(vector: Float64Array): void {
    for (const row of this.auxiliaryOrder) {
      vector[row] = 0;
      vector[row] = -this.rowTimes(row, vector);
    }
  }

  rowTimes(row: number, vector: Float64Array): number {
    const { entries } = this;
    const { rowStart, columns } = this.pattern;
    let sum = 0;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) sum += entries[p] * vector[columns[p]];
    return sum;
  }
}
