import { LiftedMatrix } from "./lifted-matrix.ts";
import type { Problem, SparsePattern } from "./problem.ts";
import { STEEP } from "./settings.ts";
import { sharedReals } from "./threads/shared-arrays.ts";

/** F' at one point, kept in the problem's lifted form. */
export class Jacobian extends LiftedMatrix {
  readonly variables: number;

  constructor({ pattern, lower }: Pick<Problem, "pattern" | "lower">) {
    super(pattern, sharedReals(pattern.columns.length), orderAuxiliaries(pattern, lower.length));
    this.variables = lower.length;
  }

  /** Makes every entry finite. Only the choice of direction suffers: points are judged by F. False if all were. */
  repair(): boolean {
    const { entries } = this;
    let changed = false;
    for (let p = 0; p < entries.length; p++) {
      const entry = entries[p];
      if (entry - entry === 0) continue;
      entries[p] = Number.isNaN(entry) ? 0 : Math.sign(entry) * STEEP;
      changed = true;
    }
    return changed;
  }

  /** The entry on the diagonal, without what passes through auxiliaries. */
  ownSlope(row: number): number {
    const { rowStart, columns } = this.pattern;
    for (let p = rowStart[row]; p < rowStart[row + 1]; p++) if (columns[p] === row) return this.entries[p];
    return 0;
  }

  /** reach = |F'|·sizes: how far each condition can move when every variable moves by its size. An infinite slope counts as `steep`. */
  reach(sizes: Float64Array, reach: Float64Array, steep = STEEP): void {
    const { entries, variables } = this;
    const { rowStart, columns } = this.pattern;
    for (const row of this.auxiliaryOrder) {
      let sum = 0;
      sizes[row] = 0;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
        const slope = Math.abs(entries[p]);
        sum += (slope === STEEP ? steep : slope) * sizes[columns[p]];
      }
      sizes[row] = sum;
    }
    for (let row = 0; row < variables; row++) {
      let sum = 0;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
        const slope = Math.abs(entries[p]);
        sum += (slope === STEEP ? steep : slope) * sizes[columns[p]];
      }
      reach[row] = sum;
    }
  }

  /** For each variable, the most that a unit of it moves any condition, as a share of that condition's size. */
  influence(sizes: Float64Array, influence: Float64Array): void {
    const { entries, variables, auxiliaryOrder } = this;
    const { rowStart, columns } = this.pattern;
    influence.fill(0);
    for (let k = 0; k < influence.length; k++) {
      const row = k < variables ? k : auxiliaryOrder[influence.length - 1 - k];
      const share = k >= variables ? influence[row] : sizes[row] > 0 ? 1 / sizes[row] : 0;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
        const moved = Math.abs(entries[p]) * share;
        if (moved > influence[columns[p]]) influence[columns[p]] = moved;
      }
    }
  }
}

/** A depth-first search with its own stack, since a chain of auxiliaries may be as long as the model. */
function orderAuxiliaries({ rowStart, columns }: SparsePattern, variables: number): Int32Array {
  const count = rowStart.length - 1 - variables;
  const order = new Int32Array(count);
  const nextEntry = rowStart.slice(variables);
  const met = new Uint8Array(count);
  const stack: number[] = [];
  let placed = 0;
  for (let root = 0; root < count; root++) {
    if (met[root]) continue;
    met[root] = 1;
    stack.push(root);
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      const end = rowStart[variables + top + 1];
      let p = nextEntry[top];
      while (p < end && (columns[p] < variables || met[columns[p] - variables])) p++;
      nextEntry[top] = p;
      if (p < end) {
        met[columns[p] - variables] = 1;
        stack.push(columns[p] - variables);
      } else {
        order[placed++] = variables + top;
        stack.pop();
      }
    }
  }
  return order;
}
