import { FLOAT64, toMessage } from "@clsc/dsl";
import { improved } from "../check/improve.ts";
import { explainFailure } from "../diagnose/explain-failure.ts";
import { type Attempt, attemptAt, type Task, taskOf } from "../solve/attempt.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import { checkOptions, isRough } from "../solve/options.ts";
import { finiteOrNull } from "../solve/sizes.ts";
import { stagedEquilibrium } from "../stages/staged.ts";
import type { SensitivityOptions } from "./api.ts";
import { derivativesAt, listOf } from "./derivatives.ts";
import { reasonWarnings } from "./reasons.ts";
import { SensitivityResult } from "./result.ts";
import { stagedSlopes } from "./staged.ts";
import { targetOf } from "./target.ts";

export async function sensitivity(model: CompiledModel, options: SensitivityOptions): Promise<SensitivityResult> {
  const task = taskOf(model, { ...options, backend: options?.backend ?? "float64" });
  const { system, overrides } = task;
  const target = targetOf(model.results, system, options?.of);
  checkOptions(options);
  system.outputs.compile(target.quantity);
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  const played = await stagedEquilibrium(task, { slopes: true });
  const first = played?.attempt ?? (await solvedExactly(task));
  const { status } = first.found;
  const own = model.warningsFor({ overrides, asked: [target.quantity] });
  const summary = { status, of: target.name, value: null, derivatives: [], warnings: own, errors: [] };
  if (status !== "solved") {
    const errors = (played?.diagnostics ?? (await explainFailure(first, deadline))).filter(
      ({ severity }) => severity === "error",
    );
    return new SensitivityResult({ ...summary, errors: errors.map(toMessage) }, model.provenance(overrides));
  }

  system.use(FLOAT64);
  const { attempt, diagnostics } =
    played ?? (options.checks === "none" ? { attempt: first, diagnostics: [] } : await improved(first));
  const { value, derivatives, edges } = played
    ? listOf(attempt, target, system.read(target.quantity, first.found.x)[target.element], stagedSlopes(played, target))
    : derivativesAt(attempt, target);
  const reasons = reasonWarnings(derivatives, { of: target.name, edges: edges.map((i) => system.unknowns.name(i)) });
  const warnings = [...own, ...diagnostics.filter(({ code }) => code !== "not-unique").map(toMessage), ...reasons];
  return new SensitivityResult(
    { ...summary, value: finiteOrNull(value), derivatives, warnings },
    model.provenance(overrides),
  );
}

/** A rough answer does not show which constraints bind, so Newton's method finishes it. */
async function solvedExactly(task: Task): Promise<Attempt> {
  const first = await attemptAt(task);
  if (first.found.status !== "solved" || !isRough(task.options)) return first;
  const { checks, signal } = task.options;
  return attemptAt({ ...task, options: { checks, signal, backend: "float64" } }, first.found.x);
}
