import { plural } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import { checkOptions } from "../solve/options.ts";
import { overridesOf } from "../solve/overrides.ts";
import { finiteOrNull } from "../solve/sizes.ts";
import { readSheet, scenariosOf } from "../study/sheet.ts";
import type { Comparison, FitOptions, FitSummary } from "./api.ts";
import { doubtsAt, failureAt } from "./checks.ts";
import { columnsOf } from "./columns.ts";
import { precisionOf } from "./estimates.ts";
import { minimise } from "./least-squares/minimise.ts";
import { sumOfSquares } from "./least-squares/trust-region.ts";
import { occasionsOf } from "./occasions.ts";
import { type FitPoint, FitProblem } from "./problem.ts";
import { FitResult } from "./result.ts";
import { type Answer, RowSolver } from "./rows.ts";
import { unknownsOf } from "./unknowns.ts";

/** The slowest of NIST's problems, MGH17 from its far start, takes about 600. */
const MOST_ITERATIONS = 3000;

type Outcome = Omit<FitSummary, "observations" | "relative" | "scenarios">;

/** Least squares through the equilibrium. It must be the model's turn. */
export async function fit(model: CompiledModel, options: FitOptions): Promise<FitResult> {
  if (options?.to === undefined)
    throw argumentError("A fit needs observations.", 'Give them as in { to: "years.csv" }.');
  checkOptions(options);
  const { method, backend = "float64", tolerance, tau, start, signal, timeLimit } = options;
  const relative = Boolean(options.relative);
  const fixed = [...model.overrides, ...overridesOf(model.program.model, options.set ?? {})];
  const unknowns = unknownsOf(model.systemFor(fixed), options.estimate);
  const sheet = await readSheet(model.sources, "to", options.to, options.sheet);
  const rows = new RowSolver(unknowns, { method, backend, tolerance, tau, start, signal, timeLimit });
  const columns = columnsOf(model, sheet);
  const problem = new FitProblem(occasionsOf(sheet, columns, { model, fixed, unknowns, relative }), rows);

  const { status, sumOfSquares, warnings, ...outcome } = await outcomeOf(problem, options);
  const all = [...model.warnings, ...sheet.warnings, ...warnings];
  const summary = {
    status,
    sumOfSquares,
    observations: problem.observations.length,
    relative,
    ...outcome,
    scenarios: scenariosOf(sheet.names, columns.settings),
    warnings: all,
  };
  return new FitResult(summary, model, fixed);
}

async function outcomeOf(problem: FitProblem, options: FitOptions): Promise<Outcome> {
  const { maxIterations = MOST_ITERATIONS, timeLimit = Infinity, signal, onProgress } = options;
  const { occasions, rows } = problem;
  const deadline = performance.now() + 1000 * timeLimit;
  const x = Float64Array.from(rows.unknowns, ({ start }) => start);
  const answers: Answer[] = [];
  for (const occasion of occasions) {
    const answer = await rows.answer(occasion, x);
    if (answer === undefined) return { ...(await failureAt(rows, occasion, x, deadline)), ...unstarted(rows) };
    answers.push(answer);
  }

  const shouldStop = (): boolean => signal?.aborted || performance.now() >= deadline;
  const minimum = await minimise(problem, problem.pointOf(x, answers), {
    maxTrials: maxIterations,
    shouldStop,
    onProgress,
  });
  const { point, ending, trials } = minimum;
  const { warnings, ...precision } = precisionOf(problem, minimum);
  const found = {
    sumOfSquares: finiteOrNull(sumOfSquares(point)),
    iterations: trials,
    ...precision,
    comparisons: comparisonsOf(problem, point),
  };
  if (ending !== "stopped")
    return { status: "fitted", ...found, warnings: [...warnings, ...(await doubtsAt(problem, point))], errors: [] };
  if (signal?.aborted) return { status: "interrupted", ...found, warnings, errors: [] };
  const status = trials >= maxIterations ? "iteration-limit" : "time-limit";
  const message = `The fit had not settled after ${plural(trials, "iteration")}, and its estimates are only the best so far.`;
  const fix = `Raise --${status === "time-limit" ? status : "max-iterations"}, start nearer with --set, or give bounds.`;
  return { status, ...found, warnings, errors: [{ severity: "error", code: status, message, fix }] };
}

function unstarted({ unknowns }: RowSolver): Omit<Outcome, "status" | "errors"> {
  const estimates = unknowns.map(({ selection, start }) => ({
    ...{ parameter: selection.name, value: start, standardError: null, atBound: false, start },
  }));
  const correlations = estimates.map(() => estimates.map(() => null));
  return { sumOfSquares: null, iterations: 0, estimates, correlations, comparisons: [], warnings: [] };
}

function comparisonsOf({ occasions }: FitProblem, { answers }: FitPoint): Comparison[] {
  return occasions.flatMap(({ name: scenario, row, observations }, at) =>
    observations.map(({ column, value }, own) => {
      return { scenario, row, result: column.name, observed: value, fitted: answers[at].fitted[own] + 0 };
    }),
  );
}
