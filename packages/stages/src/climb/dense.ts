export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function longest(vector: Float64Array): number {
  return vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function unit(size: number, at: number, value = 1): Float64Array {
  const vector = new Float64Array(size);
  vector[at] = value;
  return vector;
}

export function diagonal(size: number, value: number): Float64Array[] {
  return Array.from({ length: size }, (_, at) => unit(size, at, value));
}

export function times(matrix: readonly Float64Array[], vector: Float64Array): Float64Array {
  return vector.map((_, row) => dot(matrix[row], vector));
}

/** The rows of L⁻¹, where the matrix is L·Lᵀ: the unit vectors, made conjugate. Undefined if it is not positive definite. */
export function inverseCholesky(matrix: readonly Float64Array[]): Float64Array[] | undefined {
  const rows: Float64Array[] = [];
  for (let k = 0; k < matrix.length; k++) {
    const row = unit(matrix.length, k);
    let square = matrix[k][k];
    for (let j = 0; j < k; j++) {
      const entry = dot(rows[j], matrix[k]);
      square -= entry * entry;
      for (let i = 0; i <= j; i++) row[i] -= entry * rows[j][i];
    }
    if (!(square > 0 && square < Infinity)) return undefined;
    const length = Math.sqrt(square);
    for (let i = 0; i <= k; i++) row[i] /= length;
    rows.push(row);
  }
  return rows;
}
