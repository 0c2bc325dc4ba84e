// Runs in the pool's threads. Each compiles the model once, and then solves the stretches that it is given.
import type { MessagePort } from "node:worker_threads";
import { loadModel, type Overrides, type SweepOptions } from "@clsc/analysis";
import { Plan, type Request, type Stretch, walk } from "@clsc/analysis/sweep";
import { Tinypool } from "tinypool";
import { diskFiles } from "../disk.ts";
import { Batches } from "./batches.ts";

export interface Setup {
  readonly name: string;
  /** The files as the main thread read them, since those on disk may change while a sweep runs. Large ones aside. */
  readonly contents: ReadonlyMap<string, string | Uint8Array>;
  readonly hash: string;
  readonly set: Overrides | undefined;
  readonly request: Request;
  readonly options: Omit<SweepOptions, "vary">;
}

export interface Task {
  readonly stretch: Stretch;
  /** Takes lists of rows, and is closed after the last. */
  readonly port: MessagePort;
}

let plan: Plan | undefined;

async function planOf({ name, contents, hash, set, request, options }: Setup): Promise<Plan> {
  const model = await loadModel(name, { ...diskFiles(), read: async (path) => contents.get(path) }, { set });
  if (model.hash !== hash) throw new Error("the model's files have moved");
  return new Plan(model, request, options);
}

export default async function solveStretch({ stretch, port }: Task): Promise<void> {
  const batches = new Batches((rows) => port.postMessage(rows));
  try {
    plan ??= await planOf(Tinypool.workerData);
    for await (const row of walk(plan, stretch)) batches.add(row);
  } finally {
    batches.flush();
    port.close();
  }
}
