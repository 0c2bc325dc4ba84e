import type { Problem } from "./problem.ts";

/** Throws unless the problem has the shape that its interface promises. */
export function validateProblem(problem: Problem): void {
  if (!(problem?.lower instanceof Float64Array && problem.upper instanceof Float64Array)) {
    throw new TypeError("the problem's lower and upper must be Float64Arrays");
  }
  if (typeof problem.evaluate !== "function" || typeof problem.jacobian !== "function") {
    throw new TypeError("the problem must have the functions evaluate and jacobian");
  }
  const { lower, upper, pattern } = problem;
  if (!(pattern?.rowStart instanceof Int32Array && pattern.columns instanceof Int32Array)) {
    throw new TypeError("the problem's pattern must have the Int32Arrays rowStart and columns");
  }
  if (lower.length !== upper.length) {
    throw new RangeError(`lower has ${lower.length} entries, but upper has ${upper.length}`);
  }
  const { rowStart, columns } = pattern;
  const size = rowStart.length - 1;
  if (size < lower.length) {
    throw new RangeError(`rowStart needs at least ${lower.length + 1} entries, but has ${rowStart.length}`);
  }
  if (rowStart[0] !== 0 || rowStart[size] !== columns.length) {
    throw new RangeError(`rowStart must run from 0 to ${columns.length}, the length of columns`);
  }
  const lastRow = new Int32Array(size).fill(-1);
  for (let row = 0; row < size; row++) {
    const end = rowStart[row + 1];
    if (end < rowStart[row] || end > columns.length) throw new RangeError(`rowStart is out of order at row ${row}`);
    for (let p = rowStart[row]; p < end; p++) {
      const column = columns[p];
      if (column < 0 || column >= size) {
        throw new RangeError(`row ${row} of the pattern lists column ${column}, outside 0 to ${size - 1}`);
      }
      if (lastRow[column] === row) throw new RangeError(`row ${row} of the pattern lists column ${column} twice`);
      lastRow[column] = row;
    }
  }
}

/** Bounds may change between solves, so each solve checks them. */
export function validateBounds({ lower, upper }: Problem): void {
  for (let i = 0; i < lower.length; i++) {
    if (!(lower[i] <= upper[i]) || lower[i] === Infinity || upper[i] === -Infinity) {
      throw new RangeError(`no number lies between the bounds of variable ${i}, ${lower[i]} and ${upper[i]}`);
    }
  }
}
