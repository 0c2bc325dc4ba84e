// Threads in Node and in a browser. Node's modules are asked for at run time, so that no bundler sees them.
import { HELPER_SCRIPT } from "./generated/helper-script.ts";
import type { Order } from "./passes.ts";

export interface Helper {
  postMessage(order: Order): void;
  terminate(): unknown;
}

/** Node has had `getBuiltinModule` since 20.16. Before that, a solve keeps to one thread. */
const node = globalThis.process?.getBuiltinModule;

/** One for each core; but one alone in a worker of Node, whose pool already keeps the cores busy. */
export function defaultJobs(): number {
  if (!node) return globalThis.navigator?.hardwareConcurrency ?? 1;
  return node("node:worker_threads").isMainThread ? node("node:os").availableParallelism() : 1;
}

/** Undefined where threads are missing or forbidden. */
export function startHelper(): Helper | undefined {
  try {
    return node ? startInNode(node("node:worker_threads")) : startInBrowser();
  } catch {
    return undefined;
  }
}

function startInNode({ Worker }: typeof import("node:worker_threads")): Helper {
  const script = `${HELPER_SCRIPT};require("node:worker_threads").parentPort.on("message", helper.obey)`;
  // It takes none of the program's flags, environment or streams.
  const worker = new Worker(script, { eval: true, execArgv: [], env: {}, stdout: true, stderr: true });
  // If it fails within a job, the job says so. If it fails to start, the others do its share.
  worker.on("error", () => {});
  worker.unref();
  return worker;
}

function startInBrowser(): Helper {
  const script = `${HELPER_SCRIPT};onmessage = ({ data }) => helper.obey(data)`;
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(address);
  URL.revokeObjectURL(address);
  return worker;
}
