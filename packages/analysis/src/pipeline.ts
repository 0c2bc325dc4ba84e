import { checkEquilibrium, type Findings } from "./check/check.ts";
import { Freedom } from "./check/unique/freedom.ts";
import { explainFailure } from "./diagnose/explain-failure.ts";
import { attemptUnlessInfeasible } from "./diagnose/infeasible/early.ts";
import { undefinedResults } from "./diagnose/undefined/error.ts";
import { Outcome } from "./present/outcome.ts";
import { accuracyWarnings } from "./solve/accuracy.ts";
import type { SolveOptions } from "./solve/api.ts";
import { type Task, taskOf } from "./solve/attempt.ts";
import type { CompiledModel } from "./solve/compiled-model.ts";
import { fallbackWarnings } from "./solve/fallback.ts";
import { checkOptions } from "./solve/options.ts";
import { chosenResults, readResults } from "./solve/results.ts";
import type { Played } from "./stages/play.ts";
import { stagedEquilibrium } from "./stages/staged.ts";

/** The one way from a loaded model to its results: solve, check, present. It must be the model's turn. */
export async function solveAndCheck(model: CompiledModel, options: SolveOptions): Promise<Outcome> {
  checkOptions(options);
  const chosen = chosenResults(model.results, options.only);
  const task = taskOf(model, options);
  // A result that is past a size limit is refused before the solve, not after it.
  for (const { quantity } of chosen) task.system.outputs.compile(quantity);

  const { attempt, freedom, diagnostics, search }: Played =
    (await stagedEquilibrium(task)) ?? (await findEquilibrium(task));

  const { system, found } = attempt;
  const results = readResults(system, found.x, chosen);
  const afterwards =
    found.status === "solved" ? [...accuracyWarnings(attempt), ...undefinedResults(system, found.x, results)] : [];
  return new Outcome(attempt, { results, freedom, search, diagnostics: [...afterwards, ...diagnostics] });
}

/** Where all move at once, an equilibrium is a solution of the conditions that passes the checks. */
async function findEquilibrium(task: Task): Promise<Findings> {
  const deadline = performance.now() + 1000 * (task.options.timeLimit ?? Infinity);
  const { attempt, conflict } = await attemptUnlessInfeasible(task);
  if (attempt.found.status !== "solved")
    return { attempt, freedom: new Freedom(attempt), diagnostics: await explainFailure(attempt, deadline, conflict) };
  const fallback = fallbackWarnings(attempt);
  const checked = await checkEquilibrium(attempt);
  return { ...checked, diagnostics: [...fallback, ...checked.diagnostics] };
}
