import type { Problem } from "../problem.ts";
import { luOf, type Solver } from "../solver.ts";
import { Linearisation } from "./linearisation.ts";

/** The solver's problem at its solution x. The solver lends its analysis of the pattern, and must be idle. */
export function linearise(solver: Solver, problem: Problem, x: Float64Array): Linearisation {
  return Linearisation.at(problem, x, () => luOf(solver));
}
