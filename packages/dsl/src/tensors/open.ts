import { type Backend, type BackendName, FLOAT64 } from "../evaluate/partials.ts";

let wasmFiles: string | Readonly<Record<string, string>> | undefined;

/** Says where tfjs's .wasm files are, if not in its own package: a folder that ends in a slash, or each file's URL. */
export function locateWasm(files: string | Readonly<Record<string, string>>): void {
  wasmFiles = files;
}

/** tfjs is loaded only when one of its back ends is first asked for. */
export async function openBackend(name: BackendName): Promise<Backend> {
  return name === "float64" ? FLOAT64 : (await import("./backend.ts")).openTensors(name, wasmFiles);
}
