import workerSource from "playground:worker";
import type { Message } from "@clsc/dsl";
import type { AnswerTo, FromWorker, Job, Progress, ToWorker } from "../../protocol.ts";
import { type Source, sameSource, type Work } from "../../work.ts";

/** How long a worker has to answer an abort before it is ended, in milliseconds. A compilation cannot answer. */
const GRACE = 1000;

// The worker's code is part of the page, so that it starts from a folder on disk too, and after the server has gone.
const workerUrl = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));

export type Ending<Answer> =
  | { readonly kind: "answer"; readonly answer: Answer }
  | { readonly kind: "failure"; readonly messages: readonly Message[] }
  | { readonly kind: "aborted" };

let worker: Worker | undefined;
/** The source that the worker holds. */
let held: Source | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Jobs take turns. One that is aborted tells nothing more. */
export function runJob<Asked extends Job>(
  job: Asked,
  work: Work,
  abort: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Ending<AnswerTo<Asked>>> {
  const turn = queue.then(() => (abort.aborted ? { kind: "aborted" } : perform(job, work, abort, onProgress)));
  queue = turn;
  return turn as Promise<Ending<AnswerTo<Asked>>>;
}

function perform(
  job: Job,
  { set, ...source }: Work,
  abort: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Ending<unknown>> {
  return new Promise((resolve) => {
    worker ??= new Worker(workerUrl);
    const post = (message: ToWorker): void => worker?.postMessage(message);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const end = (ending: Ending<unknown>, endsWorker: boolean): void => {
      clearTimeout(timer);
      abort.removeEventListener("abort", stop);
      if (endsWorker) dropWorker();
      resolve(abort.aborted ? { kind: "aborted" } : ending);
    };
    const stop = (): void => {
      post({ kind: "abort" });
      timer = setTimeout(() => end({ kind: "aborted" }, true), GRACE);
    };
    abort.addEventListener("abort", stop);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => {
      if (data.kind === "answer") end(data, false);
      else if (data.kind === "failure") end(data, data.isCrash);
      else if (!abort.aborted) onProgress(data);
    };
    worker.onerror = ({ message }): void => {
      const text = `The solver has failed in this browser${message ? `: ${message}` : "."}`;
      end({ kind: "failure", messages: [{ severity: "error", code: "internal", message: text }] }, true);
    };
    post({ kind: "start", job, set, source: sameSource(held, source) ? undefined : source });
    held = source;
  });
}

function dropWorker(): void {
  if (worker !== undefined) {
    worker.onmessage = null;
    worker.onerror = null;
    worker.terminate();
  }
  [worker, held] = [undefined, undefined];
}
