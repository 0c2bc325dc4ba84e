import { Refusal, type System } from "@clsc/dsl";
import { isPlainlyConcave } from "@clsc/dsl/inspect";
import { improved, type Judged } from "../check/improve.ts";
import { polished } from "../local/polish.ts";
import type { SolveOptions } from "../solve/api.ts";
import { attemptAt, type Task } from "../solve/attempt.ts";
import { elementOf } from "./columns.ts";
import { type Occasion, overridesAt } from "./occasions.ts";
import type { Unknown } from "./unknowns.ts";

/** The last steps of a fit move the equilibria by far less than the usual tolerance. The solver stops at its rounding. */
const FINEST = 1e-14;
/** A start from the last answer that needs more steps than this is no better than the model's own. */
const MOST_WARM_ITERATIONS = 30;

type Findings = Pick<Judged, "attempt" | "diagnostics">;

/** The equilibrium of one occasion. */
export interface Answer {
  readonly x: Float64Array;
  /** One for each observation, and all finite. */
  readonly fitted: readonly number[];
}

/** Solves the occasions at given estimates. */
export class RowSolver {
  /** `searches` says whether each solve looks for an agent's better move. Agents who are proved concave have none. */
  constructor(
    readonly unknowns: readonly Unknown[],
    private readonly options: SolveOptions,
    private readonly searches = true,
  ) {}

  /** The same without that search, which costs more than a warm solve even where it ends at once. */
  get trusting(): RowSolver {
    return new RowSolver(this.unknowns, this.options, false);
  }

  isConcave(occasion: Occasion, estimates: Float64Array, { x }: Answer): boolean {
    const { system } = this.taskOf(occasion, estimates);
    return system.model.agents.every((agent) => isPlainlyConcave(system, agent, x));
  }

  taskOf({ model, overrides: own }: Occasion, estimates: Float64Array): Task {
    const overrides = [...own, ...overridesAt(this.unknowns, estimates)];
    return { model, system: model.systemFor(overrides), overrides, options: this.options };
  }

  /** The solve, from the last answer if there is one and from the model's own start if that fails. */
  async attempt(task: Task, last?: Float64Array): Promise<Findings> {
    const { model, system, options } = task;
    const fine = { ...options, method: undefined, tolerance: FINEST, maxIterations: MOST_WARM_ITERATIONS };
    const warm = last?.length === system.unknowns.count ? await attemptAt({ ...task, options: fine }, last) : undefined;
    const { found: first } = warm?.found.status === "solved" ? warm : await attemptAt(task);
    const solved = { attempt: { ...task, found: first }, diagnostics: [] };
    if (first.status !== "solved") return solved;
    const { attempt, diagnostics } = this.searches ? await improved(solved.attempt) : solved;
    const { found } = attempt;
    const x = found === warm?.found ? found.x : polished(model.solverOf(system), system, found);
    return { attempt: { ...task, found: { ...found, x } }, diagnostics };
  }

  /** Undefined where the data are at fault, there is no equilibrium, or an observed result is not finite. */
  async answer(occasion: Occasion, estimates: Float64Array, last?: Answer): Promise<Answer | undefined> {
    try {
      const { system, found } = (await this.attempt(this.taskOf(occasion, estimates), last?.x)).attempt;
      if (found.status !== "solved") return undefined;
      const fitted = fittedAt(system, found.x, occasion);
      return fitted.every(Number.isFinite) ? { x: found.x, fitted } : undefined;
    } catch (thrown) {
      if (thrown instanceof Refusal) return undefined;
      throw thrown;
    }
  }
}

export function fittedAt(system: System, x: Float64Array, { observations }: Occasion): number[] {
  return observations.map(({ column }) => system.read(column.quantity, x)[elementOf(system, column)]);
}
