import { type Backend, hasStages, Refusal, type System } from "@clsc/dsl";
import type { SolveResult } from "@clsc/solver";
import type { Task } from "../solve/attempt.ts";
import { solverOptions } from "../solve/options.ts";
import { finiteOrNull } from "../solve/sizes.ts";
import type { Played } from "../stages/play.ts";
import { stagedEquilibrium } from "../stages/staged.ts";
import type { SweepPoint } from "./api.ts";
import type { Plan } from "./plan.ts";
import { Surveyor } from "./surveyor.ts";

/** An equilibrium that the next solve may start from. */
export interface Neighbour {
  readonly x: Float64Array;
  readonly shape: string;
}

export interface Equilibrium extends Neighbour {
  /** Absent unless the point was surveyed. */
  readonly marks?: Uint8Array;
  /** For a game in stages, flags for the places that are settled before the last stage, and for those that are not unique. */
  readonly leading?: Uint8Array;
  readonly loose?: Uint8Array;
}

export interface Solved {
  readonly point: SweepPoint;
  readonly equilibrium?: Equilibrium;
}

const shapes = new WeakMap<System, string>();

/** The same for two systems if x has the same layout in both. */
export function shapeOf(system: System): string {
  const shape =
    shapes.get(system) ??
    JSON.stringify(system.unknowns.runs.map(({ domain }) => [domain.count, domain.count > 0 && domain.labels(0)]));
  shapes.set(system, shape);
  return shape;
}

/** Solves one point of a plan at a time, and makes its row. */
export class PointSolver {
  private readonly surveyor: Surveyor;

  constructor(
    private readonly plan: Plan,
    private readonly backend: Backend,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.surveyor = new Surveyor(plan);
  }

  async solve(position: number, neighbour: Neighbour | undefined, isLast: boolean): Promise<Solved> {
    const { model, design, options } = this.plan;
    const settings = design.valuesAt(position);
    const [index, name] = [design.indexAt(position), design.nameAt(position)];
    const label = name === undefined ? { index } : { index, name };
    try {
      const overrides = this.plan.overridesAt(settings);
      const system = model.systemFor(overrides);
      const task = { model, system, overrides, options };
      const played = await this.play(task);
      const first = played?.attempt ?? { ...task, found: await this.find(system, neighbour) };
      const isPlain = played === undefined && first.found.status === "solved";
      const { attempt, warning } = isPlain
        ? await this.surveyor.improve(position, first)
        : { attempt: first, warning: doubtIn(played) };
      const { found } = attempt;
      const { status, iterations, x } = found;
      const at = this.plan.settingsOf(settings, system);
      const point = { ...label, at, status, iterations, residual: finiteOrNull(found.residual), values: {} };
      if (status !== "solved") return { point };
      const { notes, marks, shown } = played
        ? this.surveyor.note(played)
        : this.surveyor.visit(position, attempt, isLast);
      const dataWarning = model.newDoubtOf(system);
      point.values = this.valuesOf(system, shown);
      return {
        point: Object.assign(point, notes, warning && { warning }, dataWarning && { dataWarning }),
        equilibrium: { x, shape: shapeOf(system), marks, leading: played?.leading, loose: played?.freedom.moving },
      };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const error = thrown.diagnostics[0]?.message;
      const at = this.plan.settingsOf(settings);
      return { point: { ...label, at, status: "error", iterations: 0, residual: null, values: {}, error } };
    }
  }

  /** An equilibrium that is no point of the sweep: one for points to start from, or the one at a threshold. */
  async anchorAt(
    settings: readonly number[],
    near?: Neighbour,
  ): Promise<(Neighbour & Pick<SweepPoint, "values">) | undefined> {
    try {
      const { model, options } = this.plan;
      const overrides = this.plan.overridesAt(settings);
      const system = model.systemFor(overrides);
      const played = await this.play({ model, system, overrides, options: { ...options, checks: "none" } });
      const found = played?.attempt.found ?? (await this.find(system, near));
      if (found.status !== "solved") return undefined;
      const shown = played ? found.x : this.surveyor.shownAt({ model, system, overrides, options, found });
      return { x: found.x, shape: shapeOf(system), values: this.valuesOf(system, shown) };
    } catch (thrown) {
      if (thrown instanceof Refusal) return undefined;
      throw thrown;
    }
  }

  /** A game in stages is searched afresh at each point, as `solve` would, since a neighbour says nothing of other peaks. */
  private play(task: Task): Promise<Played | undefined> | undefined {
    return hasStages(task.system.model)
      ? stagedEquilibrium({ ...task, options: { ...task.options, signal: this.signal } })
      : undefined;
  }

  private valuesOf(system: System, x: Float64Array): SweepPoint["values"] {
    const entries: [string, number | null][] = [];
    for (const [result, names] of this.plan.elementNames(system).entries()) {
      const values = system.read(this.plan.chosen[result].quantity, x);
      for (let element = 0; element < names.length; element++)
        entries.push([names[element], finiteOrNull(values[element])]);
    }
    return Object.fromEntries(entries);
  }

  /** A neighbour must never cost a point its answer, so a failure from there is tried again as `solve` would. */
  private async find(system: System, neighbour: Neighbour | undefined): Promise<SolveResult> {
    const solver = this.plan.model.solverOf(system);
    const cold = solverOptions(system, { ...this.plan.options, signal: this.signal });
    system.use(this.backend);
    if (neighbour?.shape !== shapeOf(system)) return solver.solveAsync(cold);
    const warm = await solver.solveAsync({ ...cold, start: neighbour.x, warm: true });
    if (warm.status === "solved" || warm.status === "interrupted" || warm.status === "time-limit") return warm;
    const again = await solver.solveAsync(cold);
    return { ...again, iterations: warm.iterations + again.iterations };
  }
}

function doubtIn(played: Played | undefined): string | undefined {
  const doubts = played?.attempt.found.status === "solved" ? played.diagnostics : [];
  return doubts.find(({ code }) => !["check-skipped", "not-unique", "optimistic"].includes(code))?.message;
}
