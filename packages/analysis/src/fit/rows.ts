import { Refusal, type System } from "@clsc/dsl";
import { isPlainlyConcave } from "@clsc/dsl/inspect";
import { improved } from "../check/improve.ts";
import { polished } from "../local/polish.ts";
import type { SolveOptions } from "../solve/api.ts";
import { attemptAt, type Task } from "../solve/attempt.ts";
import type { Played } from "../stages/play.ts";
import { stagedEquilibrium } from "../stages/staged.ts";
import { elementOf } from "./columns.ts";
import { type Occasion, overridesAt } from "./occasions.ts";
import type { Unknown } from "./unknowns.ts";

/** The last steps of a fit move the equilibria by far less than the usual tolerance. The solver stops at its rounding. */
const FINEST = 1e-14;
/** A start from the last answer that needs more steps than this is no better than the model's own. */
const MOST_WARM_ITERATIONS = 30;
/** Two solves of one equilibrium agree to this share of a result, or of its observation. */
const SAME = 1e-6;

/** Only a game in stages has been checked for what is not unique, and has the causes of a failure. */
type Findings = Pick<Played, "attempt" | "diagnostics"> & Partial<Pick<Played, "freedom">>;

/** The equilibrium of one occasion. */
export interface Answer {
  readonly x: Float64Array;
  /** One for each observation, and all finite. */
  readonly fitted: readonly number[];
}

/** Solves the occasions at given estimates. */
export class RowSolver {
  /** `searches` says whether each solve looks far and wide for an agent's better move. */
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

  /** Whether the search would have left an answer as it is. */
  async confirms(occasion: Occasion, estimates: Float64Array, answer: Answer): Promise<boolean> {
    if (!occasion.isStaged) return this.isConcave(occasion, estimates, answer);
    const searched = await this.answer(occasion, estimates, answer);
    return searched !== undefined && !differing(occasion, answer, searched).includes(true);
  }

  taskOf({ model, overrides: own }: Occasion, estimates: Float64Array): Task {
    const overrides = [...own, ...overridesAt(this.unknowns, estimates)];
    return { model, system: model.systemFor(overrides), overrides, options: this.options };
  }

  /** The solve, from the last answer if there is one and from the model's own start if that fails. */
  async attempt(task: Task, last?: Float64Array): Promise<Findings> {
    return (await this.staged(task, last)) ?? this.simultaneous(task, last);
  }

  private async staged(task: Task, neighbour?: Float64Array): Promise<Findings | undefined> {
    if (neighbour?.length !== task.system.unknowns.count) return stagedEquilibrium(task);
    const warm = await stagedEquilibrium(task, { neighbour, local: !this.searches });
    return warm === undefined || warm.attempt.found.status === "solved" ? warm : stagedEquilibrium(task);
  }

  private async simultaneous(task: Task, last?: Float64Array): Promise<Findings> {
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

/** For each observation, whether two answers give it different values. */
export function differing({ observations }: Occasion, { fitted }: Answer, other: Answer): boolean[] {
  return observations.map(
    ({ value }, at) => Math.abs(fitted[at] - other.fitted[at]) > SAME * (Math.abs(fitted[at]) + Math.abs(value) || 1),
  );
}
