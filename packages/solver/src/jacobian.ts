import type { Problem, SparsePattern } from "./problem.ts";

/** Stands for an infinite slope, as of a root at 0: steep, yet it lets the variable leave its bound. */
const STEEP = 1e8;

/** F' at one point, kept in the problem's lifted form. Vectors span the variables and then the auxiliaries. */
export class Jacobian {
  readonly pattern: SparsePattern;
  readonly entries: Float64Array;
  readonly variables: number;
  /** The auxiliaries' rows, each after all those that it reads. */
  readonly auxiliaryOrder: Int32Array;

  constructor({ pattern, lower }: Problem) {
    this.pattern = pattern;
    this.entries = new Float64Array(pattern.columns.length);
    this.variables = lower.length;
    this.auxiliaryOrder = orderAuxiliaries(pattern, lower.length);
  }

  /** Makes every entry finite. Only the choice of direction suffers: points are judged by F. */
  repair(): void {
    const { entries } = this;
    for (let p = 0; p < entries.length; p++) {
      const entry = entries[p];
      if (entry - entry !== 0) entries[p] = Number.isNaN(entry) ? 0 : Math.sign(entry) * STEEP;
    }
  }

  /** product = F'·vector. The vector's auxiliary part must agree with the rest, as that of a solve does. */
  multiply(vector: Float64Array, product: Float64Array): void {
    const { entries, variables } = this;
    const { rowStart, columns } = this.pattern;
    for (let row = 0; row < variables; row++) {
      let sum = 0;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) sum += entries[p] * vector[columns[p]];
      product[row] = sum;
    }
  }

  /** reach = |F'|·sizes: how far each condition can move when every variable moves by its size. */
  reach(sizes: Float64Array, reach: Float64Array): void {
    const { entries, variables } = this;
    const { rowStart, columns } = this.pattern;
    for (const row of this.auxiliaryOrder) {
      let sum = 0;
      sizes[row] = 0;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
        sum += Math.abs(entries[p]) * sizes[columns[p]];
      }
      sizes[row] = sum;
    }
    for (let row = 0; row < variables; row++) {
      let sum = 0;
      for (let p = rowStart[row], end = rowStart[row + 1]; p < end; p++) {
        sum += Math.abs(entries[p]) * sizes[columns[p]];
      }
      reach[row] = sum;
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
