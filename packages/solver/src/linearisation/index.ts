// What the analyses in this repository may know of a solver beyond its public face. None of it is public.
export type { Jacobian } from "../jacobian.ts";
export { DEFAULTS } from "../options.ts";
export type { Subproblem } from "../problem.ts";
export { typicalSizesOf } from "../solver.ts";
export { jacobianAt } from "./exact.ts";
export type { Linearisation } from "./linearisation.ts";
export { linearise } from "./linearise.ts";
export { PieceLinearisation } from "./on-piece.ts";
export type { LinearSolution, ReducedSystem } from "./reduced-system.ts";
export type { ScaledJacobian } from "./scaled-jacobian.ts";
export { conditionSizes, largest } from "./scales.ts";
export { inward, Stand, type Standing } from "./standing.ts";
