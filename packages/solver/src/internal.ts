// For the analyses in this repository, which reuse a solver's Jacobian and its LU. None of it is public.
export { Jacobian } from "./jacobian.ts";
export { SparseLu } from "./linear/sparse-lu.ts";
export { DEFAULTS } from "./options.ts";
export { workspaceOf } from "./solver.ts";
export type { Workspace } from "./workspace.ts";
