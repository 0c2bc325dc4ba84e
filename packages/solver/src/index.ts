export type { Iteration, SolveMethod, SolveOptions, SolveResult, SolveStatus } from "./options.ts";
export type { Problem, SparsePattern } from "./problem.ts";
export { Solver } from "./solver.ts";
export type { Refusal } from "./verdict/refusal.ts";
