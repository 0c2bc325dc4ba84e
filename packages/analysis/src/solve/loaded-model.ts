import {
  compile,
  type Message,
  type Override,
  openBackend,
  type Program,
  type SourceFile,
  type System,
  toMessage,
} from "@clsc/dsl";
import { Solver } from "@clsc/solver";
import type { Model, Provenance, SolveOptions } from "../api.ts";
import { diagnose } from "../diagnose/diagnose.ts";
import { modelNameOf, type Sources } from "../load/sources.ts";
import { publicError } from "../model-error.ts";
import type { Sensitivity, SensitivityOptions } from "../sensitivity/api.ts";
import type { Sweep, SweepOptions } from "../sweep/api.ts";
import { VERSION } from "../version.ts";
import { checkOptions, solverOptions } from "./options.ts";
import { Outcome } from "./outcome.ts";
import { overridesOf, recordOf } from "./overrides.ts";
import { chosenResults, type Named, namedResults } from "./results.ts";

/** A model with its compiled system, which is kept for as long as the overrides allow. */
export class LoadedModel implements Model {
  readonly name: string;
  readonly variables: number;
  readonly warnings: readonly Message[];
  readonly results: readonly Named[];
  private system: System;
  /** False after a refusal, which may have left the system's data half changed. */
  private isSound = true;
  private readonly solvers = new WeakMap<System, Solver>();
  private queue: Promise<unknown> = Promise.resolve();
  private turns = 0;
  private digest: string | undefined;

  constructor(
    readonly root: SourceFile,
    readonly sources: Sources,
    readonly program: Program,
    /** Those that it was loaded with. */
    readonly overrides: readonly Override[],
  ) {
    this.name = modelNameOf(root.path);
    this.warnings = program.warnings.map(toMessage);
    this.results = namedResults(program.model);
    this.system = compile(program, overrides);
    this.variables = this.system.unknowns.count;
  }

  get hash(): string {
    this.digest ??= this.sources.hash();
    return this.digest;
  }

  /** Whether no solve or study is running or waiting. */
  get isIdle(): boolean {
    return this.turns === 0;
  }

  provenance(overrides: readonly Override[]): Provenance {
    return { version: VERSION, model: { name: this.name, hash: this.hash }, overrides: recordOf(overrides) };
  }

  solve(options: SolveOptions = {}): Promise<Outcome> {
    return this.exclusively(() => this.solveNow(options));
  }

  sweep(options: SweepOptions): Promise<Sweep> {
    return this.exclusively(async () => (await import("../sweep/sweep.ts")).sweep(this, options));
  }

  sensitivity(options: SensitivityOptions): Promise<Sensitivity> {
    return this.exclusively(async () => (await import("../sensitivity/sensitivity.ts")).sensitivity(this, options));
  }

  /** For work that already has its turn. */
  async solveNow(options: SolveOptions): Promise<Outcome> {
    checkOptions(options);
    const chosen = chosenResults(this.results, options.only);
    const overrides = [...this.overrides, ...overridesOf(this.program.model, options.set ?? {})];
    const system = this.systemFor(overrides);
    // A result that is past a size limit is refused before the solve, not after it.
    for (const { quantity } of chosen) system.outputs.compile(quantity);
    system.use(await openBackend(options.backend ?? "wasm"));
    const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
    const found = await this.solverOf(system).solveAsync(solverOptions(system, options));
    const outcome = new Outcome({ model: this, system, overrides, options, found }, chosen);
    outcome.report(await diagnose(outcome, deadline));
    return outcome;
  }

  /** The system under these overrides, the model's own among them. It is good until the next call. */
  systemFor(overrides: readonly Override[]): System {
    const wasSound = this.isSound;
    this.isSound = false;
    if (!(wasSound && this.system.reassign(overrides))) this.system = compile(this.program, overrides);
    this.isSound = true;
    return this.system;
  }

  solverOf(system: System): Solver {
    const solver = this.solvers.get(system) ?? new Solver(system);
    this.solvers.set(system, solver);
    return solver;
  }

  /** There is one system, so solves and studies take turns. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    this.turns++;
    const turn = this.queue
      .then(work)
      .catch((thrown) => Promise.reject(publicError(thrown)))
      .finally(() => this.turns--);
    this.queue = turn.then(
      () => undefined,
      () => undefined,
    );
    return turn;
  }
}
