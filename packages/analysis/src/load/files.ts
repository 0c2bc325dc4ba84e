import type { ReadFault } from "@clsc/dsl";
import type { LargeFile } from "@clsc/tables";

/** Where models and data come from: a disk, an editor's buffers, or a page's memory. */
export interface Files {
  /** The path of the file that `name` means inside the file `from`. One file should always get one path. */
  resolve(name: string, from: string): string;
  /** Undefined if there is no such file. */
  read(path: string): Promise<Uint8Array | string | ReadFault | undefined>;
  /** Undefined unless it is a file too large to hold, which is then read as a stream. */
  openLarge?(path: string): Promise<LargeFile | undefined>;
}

export function memoryFiles(contents: Readonly<Record<string, string | Uint8Array>> = {}): Files {
  const byPath = new Map(Object.entries(contents).map(([path, content]) => [normalized(path), content]));
  return {
    resolve: (name, from) => normalized(name.startsWith("/") ? name : `${from}/../${name}`),
    read: async (path) => byPath.get(path),
  };
}

export function normalized(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}
