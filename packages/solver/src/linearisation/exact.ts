import { Jacobian } from "../jacobian.ts";
import type { Problem } from "../problem.ts";

/** Writes F' at x in float64, with a steep slope in place of an infinite one. */
export function differentiate(problem: Problem, jacobian: Jacobian, x: Float64Array): void {
  if (!problem.exactJacobian?.(x, jacobian.entries)) problem.jacobian(x, jacobian.entries);
  jacobian.repair();
}

/** F' at any point, a solution or not. */
export function jacobianAt(problem: Problem, x: Float64Array): Jacobian {
  const jacobian = new Jacobian(problem);
  differentiate(problem, jacobian, x);
  return jacobian;
}
