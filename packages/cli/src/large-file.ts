import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { type LargeFile, Unreadable } from "@clsc/tables";

const CHUNK_BYTES = 1 << 16;

/** Told how many of a file's bytes have been read, and undefined when a reading ends. */
export type ReadingWatcher = (path: string, size: number, done: number | undefined) => void;

/** It is read without waiting, since a compilation, which cannot wait, may want other rows from it. */
export function largeFile(path: string, opened: Stats, watch?: ReadingWatcher): LargeFile {
  const { size } = opened;
  const demandUnchanged = (): void => {
    const now = statSync(path, { throwIfNoEntry: false });
    if (now?.size === size && now.mtimeMs === opened.mtimeMs) return;
    throw new Unreadable({ message: "the file has changed since the model was loaded", fix: "Run the model again." });
  };
  function* chunks(): Generator<Uint8Array> {
    demandUnchanged();
    const descriptor = openSync(path, "r");
    const buffer = new Uint8Array(CHUNK_BYTES);
    try {
      for (let done = 0, count = 1; done < size && count > 0; done += count) {
        count = readSync(descriptor, buffer, 0, buffer.length, done);
        watch?.(path, size, done);
        yield buffer.subarray(0, count);
      }
      demandUnchanged();
    } finally {
      closeSync(descriptor);
      watch?.(path, size, undefined);
    }
  }
  const hash = createHash("sha256");
  for (const chunk of chunks()) hash.update(chunk);
  return { size, digest: hash.digest(), memory: getHeapStatistics().heap_size_limit, chunks };
}
