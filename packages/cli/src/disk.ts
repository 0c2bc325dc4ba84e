import { existsSync, realpathSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { type Files, isLibraryPath, type LoadedModel, type LoadOptions, loadModel } from "@clsc/analysis";
import { locateWasm, type ReadFault } from "@clsc/dsl";
import type { ReadingWatcher } from "./large-file.ts";
import { readingProgress } from "./terminal/reading-progress.ts";

/** From this size on, a data file is not held in memory. */
const LARGE_BYTES = 32_000_000;

// The bundle has tfjs's .wasm files beside it. Unbundled, tfjs finds them in its own package.
const folder = fileURLToPath(new URL(".", import.meta.url));
if (existsSync(join(folder, "tfjs-backend-wasm-simd.wasm"))) locateWasm(folder.replaceAll("\\", "/"));

/** Paths stay as the user would type them, and a file that is reached in two ways keeps its first. */
export function diskFiles(watch?: ReadingWatcher): Files {
  const firstPaths = new Map<string, string>();
  const known = (path: string): string => {
    const real = existsSync(path) ? realpathSync(path) : path;
    if (!firstPaths.has(real)) firstPaths.set(real, path);
    return firstPaths.get(real) as string;
  };
  return {
    resolve: (name, from) => {
      known(from);
      const written = name.replaceAll("\\", "/");
      // A model that is reached through a link may name files beside its real self.
      const folders = [from, ...(existsSync(from) ? [realpathSync(from)] : [])].map((each) => dirname(each));
      const paths = isAbsolute(written) ? [normalize(written)] : folders.map((each) => join(each, written));
      // macOS and Windows spell the accents in a file's name differently.
      const spellings = paths.flatMap((path) => [path, path.normalize("NFC"), path.normalize("NFD")]);
      return known(spellings.find(existsSync) ?? paths[0]);
    },
    read: readBytes,
    openLarge: async (path) => {
      try {
        const stats = await stat(path);
        return stats.size < LARGE_BYTES ? undefined : (await import("./large-file.ts")).largeFile(path, stats, watch);
      } catch {
        // `read` meets the same obstacle, and words it.
        return undefined;
      }
    },
  };
}

async function readBytes(path: string): Promise<Uint8Array | ReadFault | undefined> {
  try {
    const kind = await stat(path);
    if (kind.isDirectory()) return { message: `${path} is a folder, not a file.` };
    if (!kind.isFile() && !kind.isFIFO()) return { message: `${path} is not an ordinary file.` };
    return await readFile(path);
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    return { message: `${path} cannot be read: ${code === "EACCES" ? "permission is denied" : message}.` };
  }
}

/** For a command. `name` is a path or a library model's name. */
export function loadFromDisk(name: string, options?: LoadOptions): Promise<LoadedModel> {
  return loadModel(name, diskFiles(readingProgress()), options);
}

/** The model's files and data files. */
export function inputPaths({ sources }: LoadedModel): string[] {
  return sources.paths.filter((path) => !isLibraryPath(path));
}
