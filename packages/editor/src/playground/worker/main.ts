import { ModelError, publicError } from "@clsc/analysis";
import { locateWasm } from "@clsc/dsl";
import plain from "@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm.wasm";
import simd from "@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-simd.wasm";
import type { FromWorker, ToWorker } from "../protocol.ts";
import { Session } from "./session.ts";

const urlOf = (bytes: BlobPart): string => URL.createObjectURL(new Blob([bytes], { type: "application/wasm" }));
const post = (message: FromWorker): void => self.postMessage(message);

// tfjs wants a place for its threaded build too, though that is never used.
locateWasm({
  "tfjs-backend-wasm.wasm": urlOf(plain),
  "tfjs-backend-wasm-simd.wasm": urlOf(simd),
  "tfjs-backend-wasm-threaded-simd.wasm": "unused",
});

let session: Session;
let running = new AbortController();

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  if (data.kind === "abort") return running.abort();
  running = new AbortController();
  if (data.source !== undefined) session = new Session(data.source);
  try {
    post({
      kind: "answer",
      answer: await session.run(data.job, { set: data.set, signal: running.signal, tell: post }),
    });
  } catch (thrown) {
    post(failureOf(publicError(thrown)));
  }
};

function failureOf(thrown: unknown): FromWorker {
  if (thrown instanceof ModelError) return { kind: "failure", messages: thrown.messages, isCrash: false };
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  const fault =
    thrown instanceof RangeError
      ? { code: "limit", message: `The model is too large for this browser: ${cause}`, fix: "Try clsc solve." }
      : { code: "internal", message: `clsc itself has failed: ${cause}`, fix: "Please report this with the model." };
  return { kind: "failure", messages: [{ severity: "error", ...fault }], isCrash: true };
}
