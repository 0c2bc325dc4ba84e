import {
  compile,
  type Diagnostic,
  dataWarnings,
  type Message,
  type Override,
  type Program,
  type SourceFile,
  type System,
  toMessage,
} from "@clsc/dsl";
import { Solver } from "@clsc/solver";
import { modelNameOf, type Sources } from "../load/sources.ts";
import { publicError } from "../model-error.ts";
import { VERSION } from "../version.ts";
import type { Provenance } from "./api.ts";
import { recordOf } from "./overrides.ts";
import { type Named, namedResults } from "./results.ts";
import { type Usage, unusedWarnings } from "./unused.ts";

/** A model with its compiled system, which is kept for as long as the overrides allow. */
export class CompiledModel {
  readonly name: string;
  readonly variables: number;
  readonly warnings: readonly Message[];
  readonly results: readonly Named[];
  private system: System;
  /** About its data files, under the overrides that it was loaded with. */
  private readonly doubts: readonly Diagnostic[];
  /** False after a refusal, which may have left the system's data half changed. */
  private isSound = true;
  private readonly solvers = new WeakMap<System, Solver>();
  private queue: Promise<unknown> = Promise.resolve();
  private digest: string | undefined;

  constructor(
    readonly root: SourceFile,
    readonly sources: Sources,
    readonly program: Program,
    /** Those that it was loaded with. */
    readonly overrides: readonly Override[],
  ) {
    this.name = modelNameOf(root.path);
    this.results = namedResults(program.model);
    this.system = compile(program, overrides);
    this.doubts = dataWarnings(this.system.instance.tablesRead);
    this.warnings = this.warningsFor({ overrides });
    this.variables = this.system.unknowns.declared;
  }

  get hash(): string {
    this.digest ??= this.sources.hash();
    return this.digest;
  }

  /** The model's own, as they bear on one solve or study. Its `system` may have chosen other rows of a file. */
  warningsFor(usage: Usage, system?: System): Message[] {
    const doubts = system === undefined ? this.doubts : dataWarnings(system.instance.tablesRead);
    return [...this.program.warnings, ...doubts, ...unusedWarnings(this.program, this.root, usage)].map(toMessage);
  }

  /** The first doubt about a file that the model does not raise by itself, be it in another row. */
  newDoubtOf({ instance }: System): string | undefined {
    const gist = ({ message }: Diagnostic): string => message.replace(/row \d+/g, "");
    return dataWarnings(instance.tablesRead).find((doubt) => !this.doubts.map(gist).includes(gist(doubt)))?.message;
  }

  provenance(overrides: readonly Override[]): Provenance {
    return { version: VERSION, model: { name: this.name, hash: this.hash }, overrides: recordOf(overrides) };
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
    const turn = this.queue.then(work).catch((thrown) => Promise.reject(publicError(thrown)));
    this.queue = turn.then(
      () => undefined,
      () => undefined,
    );
    return turn;
  }
}
