import { basename } from "node:path";
import { argumentError, type Files, isLibraryPath, memoryFiles, modelNameOf, Sources } from "@clsc/analysis";
import { libraryWork, namedFiles, type Work, workOf } from "@clsc/editor";
import { diskFiles } from "../disk.ts";

/** In bytes. They go into the page's text, at up to six characters each. */
const MOST_DATA = 64_000_000;

/** The model with the files that it names. It may have mistakes and lack files: the page is where they are mended. */
export async function readWork(name: string): Promise<Work> {
  const disk = diskFiles();
  const root = await new Sources(disk).open(name, name);
  if ("message" in root) throw argumentError(root.message, root.fix);
  if (isLibraryPath(root.path)) return libraryWork(modelNameOf(root.path), root.text);

  // The page knows each file by its path from the model, and so learns nothing of the folders above.
  const model = { path: basename(root.path), text: root.text };
  const onDisk = new Map([[model.path, root.path]]);
  const { resolve } = memoryFiles();
  const asInPage: Files = {
    resolve: (written, from) => {
      const path = resolve(written, from);
      if (!onDisk.has(path)) onDisk.set(path, disk.resolve(written, onDisk.get(from) as string));
      return path;
    },
    read: (path) => disk.read(onDisk.get(path) as string),
  };
  const files = new Map<string, Uint8Array>();
  let size = 0;
  for (const path of await namedFiles(model, asInPage)) {
    const content = await asInPage.read(path);
    if (!(content instanceof Uint8Array)) continue;
    files.set(path, content);
    size += content.length;
    if (size > MOST_DATA) {
      throw argumentError(
        `With ${path}, the model's files are over ${MOST_DATA / 1e6} MB, which is too much for one page.`,
        "Use clsc solve, or start clsc playground without a model and drop the files onto the page.",
      );
    }
  }
  return workOf(model.path, model.text, files);
}
