import { type Override, openBackend, type System } from "@clsc/dsl";
import { enterDomain } from "@clsc/dsl/inspect";
import type { SolveResult } from "@clsc/solver";
import type { SolveOptions } from "./api.ts";
import type { CompiledModel } from "./compiled-model.ts";
import { heldOnEdges } from "./edges.ts";
import { solverOptions } from "./options.ts";
import { overridesOf } from "./overrides.ts";

/** A model under the data of one solve. */
export interface Task {
  readonly model: CompiledModel;
  /** It holds the task's data only until the model is given other overrides. */
  readonly system: System;
  /** The model's own among them. */
  readonly overrides: readonly Override[];
  readonly options: SolveOptions;
}

/** A task, and the point at which its solve ended. Nothing about it has been checked. */
export interface Attempt extends Task {
  readonly found: SolveResult;
}

export function taskOf(model: CompiledModel, options: SolveOptions): Task {
  const overrides = [...model.overrides, ...overridesOf(model.program.model, options.set ?? {})];
  return { model, system: model.systemFor(overrides), overrides, options };
}

/** The plain solve, with no checks. `neighbour` is an equilibrium under data nearby, in place of the options' start. */
export async function attemptAt(task: Task, neighbour?: Float64Array): Promise<Attempt> {
  const { model, system, options } = task;
  system.use(await openBackend(options.backend ?? "wasm"));
  const settings = { ...solverOptions(system, options), ...(neighbour && { start: neighbour, warm: true }) };
  const solveFrom = (start: Float64Array | undefined): Promise<SolveResult> =>
    model.solverOf(system).solveAsync({ ...settings, start, jobs: options.jobs ?? "auto" });
  const found = await solveFrom(settings.start);
  // The solver sees only where F is undefined. The formulas also tell which way their domain lies.
  const mayEnter = found.status === "undefined" && options.method !== "paper" && options.method !== "projection";
  const inside = mayEnter ? enterDomain(system, found.x) : undefined;
  if (inside !== undefined) return { ...task, found: await solveFrom(inside) };
  const isStuck = (found.status === "stalled" || found.status === "diverged") && options.checks !== "none";
  return { ...task, found: isStuck ? await heldOnEdges(model.solverOf(system), system, found, settings) : found };
}
