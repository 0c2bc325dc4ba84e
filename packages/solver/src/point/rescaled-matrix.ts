import type { Jacobian } from "../jacobian.ts";
import type { ScaledMatrix } from "../linear/sparse-lu.ts";
import { SCALING, SIZES } from "../settings.ts";
import { sharedReals } from "../threads/shared-arrays.ts";

/** The unit of an auxiliary that nothing moves: too small for its column to be mistaken for a large one. */
const INERT = SIZES.least;

/**
 * The Newton matrix with each unknown measured in its own unit. The LU chooses pivots by comparing
 * the entries of a row, so it is misled where flows are near 1e10 and prices near 1e-16.
 */
export class RescaledMatrix {
  readonly #jacobian: Jacobian;
  readonly #units: Float64Array;
  readonly #entries: Float64Array;
  readonly #rowScale: Float64Array;
  readonly #diagonal: Float64Array;

  constructor(jacobian: Jacobian) {
    const size = jacobian.pattern.rowStart.length - 1;
    this.#jacobian = jacobian;
    this.#entries = sharedReals(jacobian.entries.length);
    [this.#units, this.#rowScale, this.#diagonal] = [0, 1, 2].map(() => sharedReals(size));
  }

  /** `scale` holds the variables' units. An auxiliary's is what they can move it by. */
  of({ entries, rowScale, diagonal }: ScaledMatrix, scale: Float64Array): ScaledMatrix {
    const { rowStart, columns } = this.#jacobian.pattern;
    const units = this.#units;
    units.set(scale);
    this.#rowScale.set(rowScale);
    for (const row of this.#jacobian.auxiliaryOrder) {
      let unit = 0;
      for (let p = rowStart[row]; p < rowStart[row + 1]; p++) {
        if (columns[p] !== row) unit += Math.abs(entries[p]) * units[columns[p]];
      }
      units[row] = Math.max(unit, INERT);
      this.#rowScale[row] /= units[row];
    }
    for (let p = 0; p < entries.length; p++) this.#entries[p] = entries[p] * units[columns[p]];
    for (let i = 0; i < scale.length; i++) this.#diagonal[i] = diagonal[i] * scale[i];
    return { entries: this.#entries, rowScale: this.#rowScale, diagonal: this.#diagonal };
  }

  /** Turns a solution back into the problem's units. */
  restore(solution: Float64Array): void {
    for (let i = 0; i < this.#units.length; i++) solution[i] *= this.#units[i];
  }
}

/** Whether the scales are too far from 1, or from each other, for the matrix to be factored as it is. */
export function needsRescaling(scale: Float64Array): boolean {
  let least = 1;
  let most = 1;
  for (let i = 0; i < scale.length; i++) {
    if (scale[i] < least) least = scale[i];
    if (scale[i] > most) most = scale[i];
  }
  return most > SCALING.widest * least;
}
