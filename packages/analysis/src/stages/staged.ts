import { hasStages } from "@clsc/dsl";
import type { Task } from "../solve/attempt.ts";
import type { Played, Playing } from "./play.ts";

/** Undefined where all move at once. The search is loaded only for a model that names a stage. */
export async function stagedEquilibrium(task: Task, playing?: Playing): Promise<Played | undefined> {
  return hasStages(task.system.model) ? (await import("./play.ts")).playInStages(task, playing) : undefined;
}
