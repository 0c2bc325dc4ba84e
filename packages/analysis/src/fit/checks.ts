import { grouped, listed, type Message, plural, toMessage } from "@clsc/dsl";
import { freedomOf } from "../check/unique/freedom.ts";
import { explainFailure } from "../diagnose/explain-failure.ts";
import type { FitSummary } from "./api.ts";
import { elementOf } from "./columns.ts";
import type { Occasion } from "./occasions.ts";
import type { FitPoint, FitProblem } from "./problem.ts";
import { differing, fittedAt, type RowSolver } from "./rows.ts";

/** What `solve` would warn of in some row, as far as it bears on the fit. */
export async function doubtsAt({ occasions, rows }: FitProblem, { x, answers }: FitPoint): Promise<Message[]> {
  const loose = new Map<string, Set<string>>();
  const doubts: [string, Message][] = [];
  for (const [row, occasion] of occasions.entries()) {
    // From the model's own start the solver may reach an equilibrium apart from the one that the fit has followed.
    const task = rows.taskOf(occasion, x);
    const afresh = await rows.attempt(task);
    const {
      attempt,
      diagnostics,
      freedom: known,
    } = afresh.attempt.found.status === "solved" ? afresh : await rows.attempt(task, answers[row].x);
    const { system, found } = attempt;
    if (found.status !== "solved") continue;
    const isApart = differing(occasion, answers[row], { x: found.x, fitted: fittedAt(system, found.x, occasion) });
    const freedom = known ?? freedomOf(attempt);
    for (const [at, { column }] of occasion.observations.entries()) {
      if (isApart[at] || freedom.notUnique(column.quantity)?.[elementOf(system, column)])
        loose.set(column.name, (loose.get(column.name) ?? new Set<string>()).add(occasion.name));
    }
    const doubt = diagnostics.find(({ code }) => code !== "check-skipped" && code !== "not-unique");
    if (doubt !== undefined) doubts.push([occasion.name, toMessage(doubt)]);
  }
  return [...looseness(loose), ...firstDoubt(doubts)];
}

function looseness(loose: ReadonlyMap<string, ReadonlySet<string>>): Message[] {
  if (loose.size === 0) return [];
  const results = [...loose].map(([name, rows]) => `${name} (in ${plural(rows.size, "row")})`);
  const message = `What was observed is not unique: other equilibria give other values of ${listed(results, 12)}.`;
  const fix =
    "The estimates then rest on one choice of many. Fit to a result that is the same in all, such as a total.";
  return [{ severity: "warning", code: "not-unique", message, fix }];
}

function firstDoubt(doubts: readonly [string, Message][]): Message[] {
  if (doubts.length === 0) return [];
  const [[name, doubt], ...others] = doubts;
  const more = others.length === 0 ? "" : ` and ${grouped(others.length)} more`;
  return [{ ...doubt, message: `In scenario '${name}'${more}: ${doubt.message}` }];
}

/** Why an occasion has no answer at the start. */
export async function failureAt(
  rows: RowSolver,
  occasion: Occasion,
  x: Float64Array,
  deadline: number,
): Promise<Pick<FitSummary, "status" | "errors">> {
  const { attempt, diagnostics } = await rows.attempt(rows.taskOf(occasion, x));
  const { system, found } = attempt;
  const error = (cause: string): Message => ({
    severity: "error",
    code: "no-start",
    message: `The fit cannot start: in scenario '${occasion.name}' ${cause}.`,
    fix: "Give the estimated parameters other values to start from, with --set.",
  });
  if (found.status === "interrupted") return { status: found.status, errors: [] };
  if (found.status !== "solved") {
    const causes = (diagnostics.length > 0 ? diagnostics : await explainFailure(attempt, deadline)).map(toMessage);
    return { status: found.status, errors: [error(`no equilibrium was found (${found.status})`), ...causes] };
  }
  const fitted = fittedAt(system, found.x, occasion);
  const names = occasion.observations.filter((_, at) => !Number.isFinite(fitted[at])).map(({ column }) => column.name);
  return { status: "undefined", errors: [error(`there is no finite value of ${listed(names)}`)] };
}
