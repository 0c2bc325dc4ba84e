import { jacobianAt } from "@clsc/solver/linearisation";
import type { Failure } from "../failure.ts";

/** The conditions and their slopes at one point, with units for the rows and columns, auxiliaries included. */
export interface Linearisation {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly entries: Float64Array;
  readonly columnUnits: Float64Array;
  readonly rowUnits: Float64Array;
}

/** Passing on the units of an earlier one keeps their violations comparable. */
export function linearise(failure: Failure, x: Float64Array, earlier?: Linearisation): Linearisation {
  const { system, typical } = failure;
  const f = failure.conditionsAt(x);
  const jacobian = jacobianAt(system, x);
  const columnUnits = new Float64Array(jacobian.pattern.rowStart.length - 1);
  const rowUnits = new Float64Array(columnUnits.length);
  for (let i = 0; i < x.length; i++)
    columnUnits[i] = system.bounds.isFixed(i) ? 0 : Math.max(Math.abs(x[i]), typical[i]);
  jacobian.reach(columnUnits, rowUnits);
  for (let i = 0; i < x.length; i++) rowUnits[i] = earlier?.rowUnits[i] ?? (Math.max(rowUnits[i], Math.abs(f[i])) || 1);
  // A fixed variable cannot move a row, but it is kept so that it can be named in a conflict.
  for (let i = 0; i < x.length; i++) columnUnits[i] ||= Math.abs(x[i]) || typical[i];
  for (let i = x.length; i < rowUnits.length; i++) rowUnits[i] = columnUnits[i];
  return { x, f, entries: jacobian.entries, columnUnits, rowUnits };
}

/** Some rows of a linearisation, in its units, with the auxiliaries that they read and the variables that are in them. */
export class Excerpt {
  /** Those asked for, and then the auxiliaries'. */
  readonly rows: number[];
  readonly columns: number[] = [];
  /** For each entry: its row and column here, and its value. */
  readonly rowOf: number[] = [];
  readonly columnOf: number[] = [];
  readonly slopes: number[] = [];

  constructor(
    { jacobian: { pattern } }: Failure,
    readonly at: Linearisation,
    readonly asked: readonly number[],
  ) {
    const { entries, columnUnits, rowUnits, x } = at;
    const positions = new Int32Array(columnUnits.length).fill(-1);
    this.rows = [...asked];
    for (let k = 0; k < this.rows.length; k++) {
      const row = this.rows[k];
      for (let p = pattern.rowStart[row]; p < pattern.rowStart[row + 1]; p++) {
        const column = pattern.columns[p];
        const slope = (entries[p] * columnUnits[column]) / rowUnits[row];
        if (slope === 0 || !Number.isFinite(slope)) continue;
        if (positions[column] < 0) {
          positions[column] = this.columns.push(column) - 1;
          if (column >= x.length) this.rows.push(column);
        }
        this.rowOf.push(k);
        this.columnOf.push(positions[column]);
        this.slopes.push(slope);
      }
    }
  }

  /** The value of a row before any step. */
  constant(k: number): number {
    return k < this.asked.length ? this.at.f[this.rows[k]] / this.at.rowUnits[this.rows[k]] : 0;
  }
}
