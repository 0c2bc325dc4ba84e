export type {
  CompileOptions,
  LoadOptions,
  Model,
  Overrides,
  Provenance,
  Solution,
  SolutionJson,
  SolutionSummary,
  SolveOptions,
  Table,
} from "./api.ts";
export type { Freedom } from "./diagnose/unique/freedom.ts";
export { type Files, memoryFiles } from "./load/files.ts";
export { compileText, loadModel } from "./load/load.ts";
export { isLibraryPath, libraryFile, modelNameOf, Sources } from "./load/sources.ts";
export { argumentError, ModelError, modelErrorOf, publicError } from "./model-error.ts";
export type * from "./sensitivity/api.ts";
export { finiteOrNull, solutionJson } from "./solve/json.ts";
export type { LoadedModel } from "./solve/loaded-model.ts";
export { CHECKS, METHODS } from "./solve/options.ts";
export type { Outcome } from "./solve/outcome.ts";
export { overridesOf } from "./solve/overrides.ts";
export type { Named, Result, ResultKind } from "./solve/results.ts";
export { greatest, largestOf } from "./solve/sizes.ts";
export type * from "./sweep/api.ts";
export { VERSION } from "./version.ts";
