import type { TableRequest } from "@clsc/dsl";
import { DataFile } from "../data-file.ts";

export const long = (...names: string[]): TableRequest => ({
  layout: "long",
  keyColumns: names.slice(0, -1),
  valueColumn: names.at(-1),
});
export const keysOnly = (...keyColumns: string[]): TableRequest => ({ layout: "long", keyColumns });
export const matrix = (keyCount: number, hasDefault = false): TableRequest => ({
  layout: "matrix",
  keyCount,
  hasDefault,
});

export function outcome(content: string | Uint8Array, request: TableRequest) {
  return new DataFile("data", typeof content === "string" ? new TextEncoder().encode(content) : content).read(request);
}

/** Each entry as its labels followed by its value. */
export async function entries(content: string | Uint8Array, request: TableRequest) {
  const result = await outcome(content, request);
  if ("faults" in result) throw new Error(result.faults.map(({ message }) => message).join("\n"));
  const { count, keys, values } = result.table;
  return Array.from({ length: count }, (_, entry) => [
    ...keys.map(({ labels, codes }) => labels[codes[entry]]),
    ...values.subarray(entry, entry + 1),
  ]);
}

/** One line for each fault: its message, then its fix. */
export async function faults(content: string | Uint8Array, request: TableRequest) {
  const result = await outcome(content, request);
  if ("table" in result) throw new Error(`read without a fault: ${result.table.values}`);
  return result.faults.map(({ message, fix }) => `${message} | ${fix ?? ""}`).join("\n");
}
