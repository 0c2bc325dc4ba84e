import type { Jacobian } from "../jacobian.ts";
import type { Problem } from "../problem.ts";
import { Crew } from "../threads/crew.ts";
import { sharedReals } from "../threads/shared-arrays.ts";
import type { Box } from "./box.ts";
import { Conditions } from "./conditions.ts";
import { NewtonMatrix } from "./newton-matrix.ts";
import { Vectors } from "./vectors.ts";

/** The problem as the methods see it. It lasts across solves. */
export interface Workspace extends Box {
  readonly variables: number;
  readonly conditions: Conditions;
  /** F' where `conditions` last took it. */
  readonly jacobian: Jacobian;
  readonly matrix: NewtonMatrix;
  readonly vectors: Vectors;
  readonly crew: Crew;
  /** A size for each variable, and what turns its condition into the same units. Only the scaling writes these. */
  readonly scale: Float64Array;
  readonly weight: Float64Array;
  /** The scales that the problem's own numbers suggest. Unlike `scale`, they never follow an iterate. */
  readonly typical: Float64Array;
}

export function workspaceFor(problem: Problem): Workspace {
  const { pattern } = problem;
  const variables = problem.lower.length;
  const crew = new Crew();
  const conditions = new Conditions(problem, crew);
  const { jacobian, lower, upper } = conditions;
  return {
    lower,
    upper,
    variables,
    conditions,
    jacobian,
    matrix: new NewtonMatrix(jacobian, crew),
    crew,
    vectors: new Vectors(variables, pattern.rowStart.length - 1),
    scale: sharedReals(variables),
    weight: sharedReals(variables),
    typical: sharedReals(variables),
  };
}
