// The package's entry. Every name here is promised for all later releases.
export type {
  CompileOptions,
  LoadOptions,
  Model,
  Overrides,
  Solution,
  SolutionJson,
  SolveOptions,
  Table,
} from "@clsc/analysis";
export { ModelError } from "@clsc/analysis";
export type { BackendName, Label, Message, Place } from "@clsc/dsl";
export type { Iteration, SolveMethod, SolveStatus } from "@clsc/solver";
export { compile, load } from "./api.ts";
