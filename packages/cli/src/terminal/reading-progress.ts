import { printable } from "@clsc/dsl";
import type { ReadingWatcher } from "../large-file.ts";
import { Progress } from "./progress.ts";

/** In milliseconds. A log gets a line now and then, where a terminal's is redrawn. */
const FIRST_LINE = 2000;
const NEXT_LINE = 5000;

export function readingProgress(): ReadingWatcher {
  let progress: Progress | undefined;
  let next: number | undefined;
  return (path, size, done) => {
    progress ??= new Progress();
    next ??= performance.now() + FIRST_LINE;
    if (done === undefined) return progress.clear();
    const line = (): string => `Reading ${printable(path)}: ${Math.floor(done / 1e6)} of ${Math.floor(size / 1e6)} MB`;
    progress.show(line);
    if (process.stderr.isTTY || performance.now() < next) return;
    next = performance.now() + NEXT_LINE;
    process.stderr.write(`${line()}\n`);
  };
}
