import { type Backend, elementName, Refusal, type System } from "@clsc/dsl";
import type { SolveResult } from "@clsc/solver";
import type { Freedom } from "../diagnose/unique/freedom.ts";
import { finiteOrNull } from "../solve/json.ts";
import { solverOptions } from "../solve/options.ts";
import { Outcome } from "../solve/outcome.ts";
import { doubtsAbout } from "../study/maxima.ts";
import type { SweepPoint } from "./api.ts";
import type { Plan } from "./plan.ts";

/** An equilibrium that the next solve may start from. */
export interface Neighbour {
  readonly x: Float64Array;
  readonly shape: string;
}

/** The system holds its data until the next solve. */
export interface Equilibrium extends Neighbour {
  readonly system: System;
  readonly freedom: Freedom;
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

/** The check for maxima costs more than a warm solve, so a long sweep makes it at about this many points. */
const MOST_CHECKED = 100;

/** Solves one point of a plan at a time, and makes its row. */
export class PointSolver {
  private readonly elementNames = new WeakMap<System, string[][]>();
  /** How many more points may go without that check. */
  private unchecked = 0;

  constructor(
    private readonly plan: Plan,
    private readonly backend: Backend,
    private readonly signal: AbortSignal | undefined,
  ) {}

  async solve(position: number, neighbour: Neighbour | undefined): Promise<Solved> {
    const { model, grid, options, chosen } = this.plan;
    const values = grid.valuesAt(position);
    const index = grid.indexAt(position);
    const at = Object.fromEntries(grid.parameters.map(({ name }, axis) => [name, values[axis]]));
    try {
      const overrides = this.plan.overridesAt(values);
      const system = model.systemFor(overrides);
      const found = await this.find(system, neighbour);
      const { status, iterations, x } = found;
      const point = { index, at, status, iterations, residual: finiteOrNull(found.residual), values: {} };
      if (status !== "solved") return { point };
      const outcome = new Outcome({ model, system, overrides, options, found }, chosen);
      const equilibrium = { x, shape: shapeOf(system), system, freedom: outcome.freedom };
      return { point: Object.assign(point, this.read(outcome), this.check(outcome)), equilibrium };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const error = thrown.diagnostics[0]?.message;
      return { point: { index, at, status: "error", iterations: 0, residual: null, values: {}, error } };
    }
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

  /** Once a point fails, each is checked until one passes. */
  private check(outcome: Outcome): Pick<SweepPoint, "warning"> | undefined {
    if (this.unchecked-- > 0) return undefined;
    const doubt = doubtsAbout(outcome).find(({ code }) => code !== "check-skipped");
    if (doubt === undefined) this.unchecked = Math.ceil(this.plan.grid.count / MOST_CHECKED) - 1;
    return doubt && { warning: doubt.message };
  }

  private read({ attempt: { system }, results, freedom }: Outcome): Pick<SweepPoint, "values" | "notUnique"> {
    const names =
      this.elementNames.get(system) ??
      results.map(({ name, domain, values }) => Array.from(values, (_, at) => elementName(name, domain.labels(at))));
    this.elementNames.set(system, names);
    freedom.examine(results.map(({ quantity }) => quantity));
    const entries: [string, number | null][] = [];
    const notUnique: string[] = [];
    for (const [at, { quantity, values }] of results.entries()) {
      const loose = freedom.notUnique(quantity);
      for (let element = 0; element < values.length; element++) {
        entries.push([names[at][element], finiteOrNull(values[element])]);
        if (loose?.[element]) notUnique.push(names[at][element]);
      }
    }
    const values = Object.fromEntries(entries);
    return notUnique.length === 0 ? { values } : { values, notUnique };
  }
}
