import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import { parse } from "../syntax/parse.ts";
import type { SyntaxTree } from "../syntax/tree.ts";
import { loadFault, type ReadFault } from "./faults.ts";

/** Finds what `extends` names in a file. One file must always come back under one path. */
export type ModelReader = (name: string, from: SourceFile) => Promise<SourceFile | ReadFault>;

export interface LoadedFile {
  readonly tree: SyntaxTree;
  /** Itself, and every file that it extends however indirectly. */
  readonly sees: ReadonlySet<SourceFile>;
}

export interface LoadedFiles {
  /** Each once, after those that it extends. */
  readonly files: readonly LoadedFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** False if an extended file, or part of one, is missing, so that no name can be called unknown. */
  readonly complete: boolean;
}

export async function loadFiles(root: SourceFile, read: ModelReader): Promise<LoadedFiles> {
  const loaded = new Map<string, LoadedFile>();
  const diagnostics: Diagnostic[] = [];
  let complete = true;

  async function visit(file: SourceFile, trail: readonly string[]): Promise<LoadedFile> {
    const tree = parse(file);
    const sees = new Set([file]);
    diagnostics.push(...tree.diagnostics);
    if (tree.partial) complete = false;
    for (const { kind, name } of tree.declarations) {
      if (kind !== "extends") continue;
      const base = await read(name.text, file);
      if ("message" in base) {
        diagnostics.push(loadFault.unreadable(name.span, base));
        complete = false;
      } else if (trail.includes(base.path)) {
        diagnostics.push(loadFault.circular(name.span, [...trail.slice(trail.indexOf(base.path)), base.path]));
      } else {
        for (const seen of (loaded.get(base.path) ?? (await visit(base, [...trail, base.path]))).sees) sees.add(seen);
      }
    }
    const result = { tree, sees };
    loaded.set(file.path, result);
    return result;
  }

  await visit(root, [root.path]);
  return { files: [...loaded.values()], diagnostics, complete };
}
