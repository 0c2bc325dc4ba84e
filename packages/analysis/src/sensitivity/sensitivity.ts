import { FLOAT64 } from "@clsc/dsl";
import type { SolveOptions } from "../api.ts";
import { finiteOrNull } from "../solve/json.ts";
import type { LoadedModel } from "../solve/loaded-model.ts";
import type { Outcome } from "../solve/outcome.ts";
import { overridesOf } from "../solve/overrides.ts";
import { doubtsAbout } from "../study/maxima.ts";
import type { SensitivityOptions } from "./api.ts";
import { derivativesAt } from "./derivatives.ts";
import { reasonWarnings } from "./reasons.ts";
import { SensitivityResult } from "./result.ts";
import { targetOf } from "./target.ts";

export async function sensitivity(model: LoadedModel, options: SensitivityOptions): Promise<SensitivityResult> {
  const overrides = [...model.overrides, ...overridesOf(model.program.model, options?.set ?? {})];
  const target = targetOf(model.results, model.systemFor(overrides), options?.of);
  const outcome = await solvedExactly(model, { ...options, only: [target.result] });
  const { status, errors, attempt } = outcome;
  const warnings = [
    ...model.warnings,
    ...(status === "solved" && options.checks !== "none" ? doubtsAbout(outcome) : []),
  ];
  const summary = { status, of: target.name, value: null, derivatives: [], warnings, errors };
  if (status !== "solved") return new SensitivityResult(summary, model.provenance(overrides));

  const system = model.systemFor(overrides);
  system.use(FLOAT64);
  const { value, derivatives, edges } = derivativesAt({ ...attempt, system }, target);
  warnings.push(...reasonWarnings(derivatives, { of: target.name, edges: edges.map((i) => system.unknowns.name(i)) }));
  return new SensitivityResult({ ...summary, value: finiteOrNull(value), derivatives }, model.provenance(overrides));
}

/** A rough answer does not show which constraints bind, so Newton's method finishes it. */
async function solvedExactly(model: LoadedModel, options: SolveOptions): Promise<Outcome> {
  const first = await model.solveNow({ ...options, backend: options.backend ?? "float64" });
  const isExact = (first.method === "newton" || first.method === "interior") && (options.tolerance ?? 0) <= 1e-8;
  if (first.status !== "solved" || isExact) return first;
  const { set, only, checks, signal } = options;
  return model.solveNow({ set, only, checks, signal, backend: "float64", start: first });
}
