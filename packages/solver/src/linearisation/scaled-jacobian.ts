import { LiftedMatrix } from "../lifted-matrix.ts";
import type { Scales } from "./scales.ts";

/** F' in some scales. Its vectors are in those scales too. */
export class ScaledJacobian extends LiftedMatrix {
  constructor(
    { pattern, auxiliaryOrder }: LiftedMatrix,
    readonly scales: Scales,
    entries: Float64Array,
  ) {
    super(pattern, entries, auxiliaryOrder);
  }

  withEntries(entries: Float64Array): ScaledJacobian {
    return new ScaledJacobian(this, this.scales, entries);
  }

  /** Adds a multiple of a row to a vector. */
  addRow(row: number, times: number, vector: Float64Array): void {
    const { entries } = this;
    const { rowStart, columns } = this.pattern;
    for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) vector[columns[p]] += times * entries[p];
  }
}
