// The package's entry. Every name here is promised for all later releases.
export type {
  Comparison,
  CompileOptions,
  Derivative,
  DrawOptions,
  DrawSummary,
  Estimate,
  Fit,
  FitJson,
  FitOptions,
  LoadOptions,
  Model,
  NoDerivative,
  Overrides,
  Provenance,
  ScenarioOptions,
  Sensitivity,
  SensitivityJson,
  SensitivityOptions,
  Solution,
  SolutionJson,
  SolveOptions,
  Sweep,
  SweepJson,
  SweepOptions,
  SweepPoint,
  SweepRange,
  Table,
  Threshold,
  ThresholdChange,
  Unsearched,
} from "@clsc/analysis";
export { ModelError } from "@clsc/analysis";
export type { BackendName, Label, Message, Place } from "@clsc/dsl";
export type { Iteration, SolveMethod, SolveStatus } from "@clsc/solver";
export { compile, load } from "./api.ts";
