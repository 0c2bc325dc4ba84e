import { plural } from "@clsc/dsl";
import { finiteOrNull } from "../solve/sizes.ts";
import type { Comparison, FitOptions, FitSummary } from "./api.ts";
import { doubtsAt, failureAt } from "./checks.ts";
import { precisionOf } from "./estimates.ts";
import { type Minimum, minimise } from "./least-squares/minimise.ts";
import type { Limits } from "./least-squares/problem.ts";
import { sumOfSquares } from "./least-squares/vectors.ts";
import type { Occasion } from "./occasions.ts";
import { type FitPoint, FitProblem } from "./problem.ts";
import type { Answer, RowSolver } from "./rows.ts";

/** The slowest of NIST's problems, MGH17 from its far start, takes about 600. */
const MOST_ITERATIONS = 3000;

type Outcome = Omit<FitSummary, "observations" | "relative" | "scenarios">;

type Search = { readonly unsolved: Occasion } | { readonly problem: FitProblem; readonly minimum: Minimum<FitPoint> };

export async function outcomeOf(
  occasions: readonly Occasion[],
  rows: RowSolver,
  options: FitOptions,
): Promise<Outcome> {
  const { maxIterations = MOST_ITERATIONS, timeLimit = Infinity, signal, onProgress } = options;
  const deadline = performance.now() + 1000 * timeLimit;
  const shouldStop = (): boolean => signal?.aborted || performance.now() >= deadline;
  const start = Float64Array.from(rows.unknowns, ({ start }) => start);
  const limits = { maxTrials: maxIterations, shouldStop, onProgress };
  const search =
    (await searchOnTrust(occasions, rows, start, limits)) ?? (await searchFrom(occasions, rows, start, limits));
  if ("unsolved" in search) return { ...(await failureAt(rows, search.unsolved, start, deadline)), ...unstarted(rows) };

  const { problem, minimum } = search;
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

async function searchFrom(
  occasions: readonly Occasion[],
  rows: RowSolver,
  start: Float64Array,
  limits: Limits,
): Promise<Search> {
  const answers: Answer[] = [];
  for (const occasion of occasions) {
    const answer = await rows.answer(occasion, start);
    if (answer === undefined) return { unsolved: occasion };
    answers.push(answer);
  }
  const problem = new FitProblem(occasions, rows);
  return { problem, minimum: await minimise(problem, problem.pointOf(start, answers), limits) };
}

/**
 * Where the agents are proved concave in one row at the start, or move in stages, each row only follows its last
 * answer. Undefined unless that can be confirmed for all the rows at the end.
 */
async function searchOnTrust(
  occasions: readonly Occasion[],
  rows: RowSolver,
  start: Float64Array,
  limits: Limits,
): Promise<Search | undefined> {
  const [{ trusting }, [first]] = [rows, occasions];
  if (!first.isStaged) {
    const answer = await trusting.answer(first, start);
    if (answer === undefined || !rows.isConcave(first, start, answer)) return undefined;
  }
  const search = await searchFrom(occasions, trusting, start, limits);
  if ("unsolved" in search || search.minimum.ending === "stopped") return search;
  const { x, answers } = search.minimum.point;
  for (const [at, occasion] of occasions.entries())
    if (!(await rows.confirms(occasion, x, answers[at]))) return undefined;
  return search;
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
