import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SourceFile } from "@clsc/dsl";
import { inProtocolOrder, serve } from "@clsc/editor";
import { createConnection, type MessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { diskFiles } from "../disk.ts";

/** A workspace may be a whole home folder. The nearest are searched first. */
const MOST_FOLDERS = 5000;

async function modelsIn(root: string, deep: boolean): Promise<string[]> {
  const folders = [root];
  const models: string[] = [];
  for (const folder of folders) {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const path = join(folder, entry.name);
      if (entry.isFile() && /\.clsc$/i.test(entry.name)) models.push(path);
      const isSearched = deep && entry.isDirectory() && !entry.name.startsWith(".") && entry.name !== "node_modules";
      if (isSearched && folders.length < MOST_FOLDERS) folders.push(path);
    }
  }
  return models;
}

/** The library lives inside the program, and an editor can open only files. The copies last as long as the server. */
function libraryCopier(): (file: SourceFile) => string {
  const copied = new Set<string>();
  let folder: string | undefined;
  process.on("exit", () => folder && rmSync(folder, { recursive: true, force: true }));
  return ({ path, text }) => {
    folder ??= mkdtempSync(join(tmpdir(), "clsc-library-"));
    const copy = join(folder, path.slice(path.indexOf(":") + 1));
    if (!copied.has(copy)) writeFileSync(copy, text, { mode: 0o444 });
    copied.add(copy);
    return copy;
  };
}

export function serveStdio(): void {
  process.on("SIGTERM", () => process.exit());
  const writer = new StreamMessageWriter(process.stdout);
  // Given the stream itself and not a reader of it, the library ends the process when the editor closes it.
  const input = process.stdin as unknown as MessageReader;
  const connection = createConnection(input, writer, { messageStrategy: inProtocolOrder(writer) });
  serve(connection, { files: diskFiles, modelsIn, copyOf: libraryCopier() });
}
