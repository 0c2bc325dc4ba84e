import { finiteOrNull, type LoadedModel, type SolveOptions } from "@clsc/analysis";
import { type BackendName, openBackend } from "@clsc/dsl";
import type { SolveMethod, SolveStatus } from "@clsc/solver";
import { jacobianError } from "./jacobian-error.ts";

export const PHASES = ["compile", "evaluate", "jacobian", "factor", "solve", "total"] as const;

export type Times = Readonly<Record<(typeof PHASES)[number], number>>;

/** What a run found, apart from its times. */
interface Finding {
  readonly status: SolveStatus;
  readonly iterations: number;
  readonly residual: number | null;
  readonly finishedBy: string;
  /** Whether the solve had to leave its back end for float64. */
  readonly fellBack: boolean;
  /** Null where the back end overflows. */
  readonly jacobianError: number | null;
}

export interface Row extends Finding {
  readonly method: SolveMethod;
  readonly backend: BackendName;
  /** How many runs the medians are taken over. */
  readonly runs: number;
  readonly milliseconds: Times;
}

/** The runs of one method on one back end. */
export class Trial {
  private finding: Finding | undefined;
  private times: Times[] = [];

  constructor(
    readonly method: SolveMethod,
    readonly backend: BackendName,
  ) {}

  /** A failure is not repeated, since it tends to take the longest and its time decides nothing. */
  get hasFailed(): boolean {
    return this.finding !== undefined && this.finding.status !== "solved";
  }

  /** Compiles afresh, so that no run inherits an ordering or constant partials from another. */
  async run(load: () => Promise<LoadedModel>, options: SolveOptions, isTimed: boolean): Promise<void> {
    const { method, backend } = this;
    const began = performance.now();
    const model = await load();
    const compile = performance.now() - began;
    const outcome = await model.solve({ ...options, method, backend, checks: "none" });
    const total = performance.now() - began;
    const { status, iterations, residual, finishedBy, attempt } = outcome;
    if (status === "interrupted" || (status === "solved" && !isTimed)) return;
    const { system, found } = attempt;
    if (status !== "solved") this.times = [];
    this.times.push({ compile, ...found.timings, solve: total - compile, total });
    // Every run that solves takes the same steps.
    if (status === this.finding?.status) return;
    this.finding = {
      status,
      iterations,
      residual: finiteOrNull(residual),
      finishedBy,
      fellBack: system.fallback !== undefined,
      jacobianError: finiteOrNull(jacobianError(system, await openBackend(backend), found.x)),
    };
  }

  /** Undefined until a run has counted. */
  row(): Row | undefined {
    const { method, backend, finding, times } = this;
    if (finding === undefined) return undefined;
    const medians = PHASES.map((phase) => [phase, median(times.map((run) => run[phase]))]);
    return { method, backend, ...finding, runs: times.length, milliseconds: Object.fromEntries(medians) };
  }
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
