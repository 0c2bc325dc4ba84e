import type { Jacobian } from "../jacobian.ts";
import type { SparsePattern } from "../problem.ts";
import type { Scales } from "./scales.ts";

/** F' in some scales. Its vectors are in those scales too, and span the variables and then the auxiliaries. */
export class ScaledJacobian {
  readonly pattern: SparsePattern;
  readonly auxiliaryOrder: Int32Array;

  constructor(
    jacobian: Pick<Jacobian, "pattern" | "auxiliaryOrder">,
    readonly scales: Scales,
    readonly entries: Float64Array,
  ) {
    this.pattern = jacobian.pattern;
    this.auxiliaryOrder = jacobian.auxiliaryOrder;
  }

  withEntries(entries: Float64Array): ScaledJacobian {
    return new ScaledJacobian(this, this.scales, entries);
  }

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

  /** Adds a multiple of a row to a vector. */
  addRow(row: number, times: number, vector: Float64Array): void {
    const { entries } = this;
    const { rowStart, columns } = this.pattern;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) vector[columns[p]] += times * entries[p];
  }
}
