import { readFileSync } from "node:fs";
import type { ModelReader } from "@clsc/dsl";
import { Analysis } from "../analysis.ts";

export const libraryText = (name: string): string =>
  readFileSync(new URL(`../../../../models/library/${name}.clsc`, import.meta.url), "utf8");

export function readerOf(files: Readonly<Record<string, string>>): ModelReader {
  return async (path) => (path in files ? { path, text: files[path] } : { message: `There is no ${path}.` });
}

/** Opens a text in which ‸ marks the cursor. */
export async function open(marked: string, files: Readonly<Record<string, string>> = {}) {
  const analysis = await Analysis.of({ path: "main", text: marked.replace("‸", "") }, readerOf(files));
  return { analysis, offset: marked.indexOf("‸") };
}
