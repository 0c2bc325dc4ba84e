import type { TestMatrix } from "./matrices.ts";

function forEachEntry(matrix: TestMatrix, transposed: boolean, visit: (i: number, j: number, value: number) => void) {
  const { rowStart, columns } = matrix.pattern;
  for (const [row, scale] of matrix.rowScale.entries()) {
    visit(row, row, matrix.diagonal[row]);
    for (let p = rowStart[row]; p < rowStart[row + 1] && scale !== 0; p++) {
      if (transposed) visit(columns[p], row, scale * matrix.entries[p]);
      else visit(row, columns[p], scale * matrix.entries[p]);
    }
  }
}

export function multiply(matrix: TestMatrix, x: Float64Array, transposed = false): Float64Array {
  const product = new Float64Array(x.length);
  forEachEntry(matrix, transposed, (row, column, value) => {
    product[row] += value * x[column];
  });
  return product;
}

/** Dense Gaussian elimination with partial pivoting. */
export function solveDense(matrix: TestMatrix, rhs: Float64Array, transposed = false): Float64Array {
  const order = rhs.length;
  const rows = Array.from(rhs, (value) => new Float64Array(order + 1).fill(value, order));
  forEachEntry(matrix, transposed, (row, column, value) => {
    rows[row][column] += value;
  });
  for (let k = 0; k < order; k++) {
    let best = k;
    for (let i = k; i < order; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    for (let i = 0; i < order; i++) {
      const multiplier = rows[i][k] / rows[k][k];
      if (i !== k && multiplier !== 0) for (let j = k; j <= order; j++) rows[i][j] -= multiplier * rows[k][j];
    }
  }
  return Float64Array.from(rows, (row, k) => row[order] / row[k]);
}

/** ‖actual − expected‖∞ / ‖expected‖∞ */
export function relativeError(actual: Float64Array, expected: Float64Array): number {
  const largest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(actual.map((value, index) => value - expected[index])) / largest(expected);
}
