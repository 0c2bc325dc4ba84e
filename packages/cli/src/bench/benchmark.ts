import { cpus } from "node:os";
import {
  type Files,
  type LoadedModel,
  loadModel,
  type Overrides,
  type Provenance,
  type SolveOptions,
} from "@clsc/analysis";
import { type BackendName, type Message, openBackend } from "@clsc/dsl";
import type { SolveMethod } from "@clsc/solver";
import { diskFiles } from "../disk.ts";
import { type Row, Trial } from "./trial.ts";

/** In milliseconds. Unless their number is given, quick runs go on this long, or the JIT would decide the ranking. */
const LEAST_DURATION = 1500;
const LEAST_WARMUP = 1;
const LEAST_REPEATS = 5;

export interface Plan {
  readonly methods: readonly SolveMethod[];
  readonly backends: readonly BackendName[];
  readonly warmup?: number;
  readonly repeats?: number;
  readonly set?: Overrides;
  readonly solve: SolveOptions;
  readonly onProgress: (line: () => string) => void;
}

/** What `clsc bench --json` prints. */
export interface Benchmark extends Provenance {
  readonly format: 1;
  /** "solved" if any combination found an equilibrium. */
  readonly status: "solved" | "unsolved" | "interrupted";
  readonly variables: number;
  readonly warnings: readonly Message[];
  readonly machine: { readonly node: string; readonly cpu: string };
  readonly warmup: number;
  readonly repeats: number;
  /** Null where each method keeps its own. */
  readonly tolerance: number | null;
  /** What a process pays once to load each back end. It is in no row. */
  readonly startupMilliseconds: Partial<Record<BackendName, number>>;
  readonly results: readonly Row[];
}

export async function benchmark(name: string, plan: Plan): Promise<Benchmark> {
  const { methods, backends, set, solve, onProgress } = plan;
  const files = readOnce(diskFiles());
  const load = (): Promise<LoadedModel> => loadModel(name, files, { set });
  const head = await load().then((model) => ({
    variables: model.variables,
    ...model.provenance(model.overrides),
    warnings: model.warnings,
  }));
  const startupMilliseconds = await startBackends(backends);
  const trials = methods.flatMap((method) => backends.map((backend) => new Trial(method, backend)));

  // In rounds, so that a warming JIT or a busy spell of the machine favours no combination.
  const runRounds = async (given: number | undefined, least: number, isTimed: boolean): Promise<number> => {
    const until = given === undefined ? performance.now() + LEAST_DURATION : 0;
    const isOpen = (trial: Trial): boolean => !trial.hasFailed && !solve.signal?.aborted;
    let round = 0;
    for (; (round < (given ?? least) || performance.now() < until) && trials.some(isOpen); round++) {
      for (const trial of trials) {
        if (!isOpen(trial)) continue;
        const line = (): string => `${isTimed ? "run" : "warm-up"} ${round + 1}: ${trial.method} on ${trial.backend}`;
        await trial.run(load, { ...solve, onIteration: () => onProgress(line) }, isTimed);
        // Quick runs never let the event loop turn, and Ctrl-C would go unheard.
        await new Promise(setImmediate);
      }
    }
    return given ?? Math.max(least, round);
  };
  const warmup = await runRounds(plan.warmup, LEAST_WARMUP, false);
  const repeats = await runRounds(plan.repeats, LEAST_REPEATS, true);

  const results = trials.flatMap((trial) => trial.row() ?? []);
  const isSolved = results.some(({ status }) => status === "solved");
  return {
    format: 1,
    status: solve.signal?.aborted ? "interrupted" : isSolved ? "solved" : "unsolved",
    ...head,
    machine: { node: process.versions.node, cpu: cpus()[0]?.model.trim() ?? process.arch },
    warmup,
    repeats,
    tolerance: solve.tolerance ?? null,
    startupMilliseconds,
    results,
  };
}

async function startBackends(backends: readonly BackendName[]): Promise<Benchmark["startupMilliseconds"]> {
  const times: Benchmark["startupMilliseconds"] = {};
  for (const backend of backends) {
    const began = performance.now();
    await openBackend(backend);
    times[backend] = performance.now() - began;
  }
  return times;
}

/** Every run must see the same model, though it comes down a pipe or is edited meanwhile. */
function readOnce({ read, ...files }: Files): Files {
  const contents = new Map<string, ReturnType<Files["read"]>>();
  return {
    ...files,
    read: (path) => {
      const content = contents.get(path) ?? read(path);
      contents.set(path, content);
      return content;
    },
  };
}
