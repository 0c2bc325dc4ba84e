import { expect } from "vitest";
import { SparseLu } from "../sparse-lu.ts";
import { seeded, type TestMatrix } from "./matrices.ts";
import { multiply, relativeError } from "./reference.ts";

export function randomVector(order: number, random: () => number): Float64Array {
  return Float64Array.from({ length: order }, () => 2 * random() - 1);
}

export function factored(matrix: TestMatrix): SparseLu {
  const lu = new SparseLu(matrix.pattern);
  expect(lu.factor(matrix)).toBe(true);
  return lu;
}

export function solved(lu: SparseLu, rhs: Float64Array, transposed = false): { x: Float64Array; residual: number } {
  const x = new Float64Array(rhs.length);
  return { x, residual: transposed ? lu.solveTransposed(rhs, x) : lu.solve(rhs, x) };
}

export function expectSmallResiduals(matrix: TestMatrix, lu: SparseLu = factored(matrix)): void {
  for (const transposed of [false, true]) {
    const rhs = multiply(matrix, randomVector(matrix.diagonal.length, seeded(1)), transposed);
    const { x, residual } = solved(lu, rhs, transposed);
    expect(residual).toBeLessThanOrEqual(1e-10);
    expect(relativeError(multiply(matrix, x, transposed), rhs)).toBeLessThan(2e-10);
  }
}
