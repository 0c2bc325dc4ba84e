import { computed, signal } from "@preact/signals";
import type { AnswerTo, Job, Progress } from "../../protocol.ts";
import type { Work } from "../../work.ts";
import { type Ending, runJob } from "./engine.ts";

interface Running {
  readonly kind: Job["kind"];
  readonly controller: AbortController;
  readonly step: string;
}

const running = signal<readonly Running[]>([]);

/** What the worker is doing, in words. Undefined when it is idle. */
export const activity = computed(() => running.value.at(0)?.step);

/** Runs a job where the user can see it, and stop it. */
export async function start<Asked extends Job>(
  job: Asked,
  work: Work,
  onCompiled?: (progress: Progress & { kind: "compiled" }) => void,
): Promise<Ending<AnswerTo<Asked>>> {
  const controller = new AbortController();
  const step = { solve: "Solving", sweep: "Sweeping", file: "Writing the file" }[job.kind];
  running.value = [...running.peek(), { kind: job.kind, controller, step }];
  const ending = await runJob(job, work, controller.signal, (progress) => {
    if (progress.kind === "compiled") return onCompiled?.(progress);
    running.value = running.value.map((each) =>
      each.controller === controller ? { ...each, step: progress.text } : each,
    );
  });
  running.value = running.value.filter((each) => each.controller !== controller);
  return ending;
}

/** Without a kind, every job. */
export function abort(kind?: Job["kind"]): void {
  const all = running.peek();
  for (const each of all) if (kind === undefined || each.kind === kind) each.controller.abort();
  running.value = all.filter(({ controller }) => !controller.signal.aborted);
}
