import { Matrix, SingularValueDecomposition } from "ml-matrix";
import type { Columns } from "./problem.ts";

/** A matrix is the sum of size × left × rightᵀ over its modes. */
export interface Mode {
  readonly size: number;
  readonly left: Float64Array;
  readonly right: Float64Array;
}

/** The singular value decomposition, without the modes whose size is below `least` times the largest. */
export function modesOf(columns: Columns, least: number): Mode[] {
  if (columns.length === 0 || columns[0].length === 0) return [];
  const matrix = new Matrix(columns.map((column) => [...column])).transpose();
  const svd = new SingularValueDecomposition(matrix, { autoTranspose: true });
  const [sizes, left, right] = [svd.diagonal, svd.leftSingularVectors, svd.rightSingularVectors];
  return sizes
    .filter((size) => size > least * sizes[0])
    .map((size, at) => ({
      size,
      left: Float64Array.from(left.getColumn(at)),
      right: Float64Array.from(right.getColumn(at)),
    }));
}
