import type { Problem } from "../problem.ts";

/** Builds F(x) = Mx + q with x ≥ 0, term by term. */
export class LinearModel {
  readonly rows: Map<number, number>[] = [];
  readonly constants: number[] = [];

  variable(constant = 0): number {
    this.rows.push(new Map());
    return this.constants.push(constant) - 1;
  }

  add(row: number, column: number, coefficient: number): void {
    this.rows[row].set(column, (this.rows[row].get(column) ?? 0) + coefficient);
  }

  /** Puts a decision into a constraint, and the constraint's multiplier into the decision's condition. */
  couple(multiplier: number, decision: number, coefficient: number): void {
    this.add(multiplier, decision, coefficient);
    this.add(decision, multiplier, -coefficient);
  }

  problem(): Problem {
    const size = this.rows.length;
    const rowStart = new Int32Array(size + 1);
    for (const [row, terms] of this.rows.entries()) rowStart[row + 1] = rowStart[row] + terms.size;
    const columns = Int32Array.from(this.rows.flatMap((terms) => [...terms.keys()]));
    const values = Float64Array.from(this.rows.flatMap((terms) => [...terms.values()]));
    return {
      lower: new Float64Array(size),
      upper: new Float64Array(size).fill(Infinity),
      pattern: { rowStart, columns },
      evaluate: (x, f) => {
        for (let row = 0; row < size; row++) {
          let sum = this.constants[row];
          for (let p = rowStart[row]; p < rowStart[row + 1]; p++) sum += values[p] * x[columns[p]];
          f[row] = sum;
        }
      },
      jacobian: (_, entries) => entries.set(values),
    };
  }
}
