import { env, setBackend } from "@tensorflow/tfjs-core";

export type WasmFiles = string | Readonly<Record<string, string>> | undefined;

const CRASH_EVENTS = ["uncaughtException", "unhandledRejection"];

export async function startEngine(name: "wasm" | "cpu", files: WasmFiles): Promise<void> {
  // Without this the JavaScript back end prints an advertisement on standard output.
  if (name === "cpu") env().set("PROD", true);
  if (name === "cpu") await import("@tensorflow/tfjs-backend-cpu");
  else {
    const { setWasmPaths } = await import("@tensorflow/tfjs-backend-wasm");
    env().set("WASM_HAS_MULTITHREAD_SUPPORT", false);
    if (files !== undefined) setWasmPaths(files);
  }
  // In Node the WASM loader adds handlers that rethrow, which would turn the exit status of any later crash into 7.
  const host: NodeJS.EventEmitter | undefined = globalThis.process;
  const listeners = (event: string): (() => void)[] => (host?.listeners?.(event) ?? []) as (() => void)[];
  const before = CRASH_EVENTS.flatMap(listeners);
  const hasStarted = await setBackend(name);
  for (const event of CRASH_EVENTS) {
    const added = listeners(event).filter((listener) => !before.includes(listener) && /\bthrow\b/.test(`${listener}`));
    for (const listener of added) host?.off(event, listener);
  }
  if (!hasStarted) throw new Error(`tfjs could not start its ${name} back end. Use the float64 back end.`);
}
