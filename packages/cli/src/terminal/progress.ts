import { EXIT } from "./output.ts";

/** In milliseconds. Quick work shows nothing. */
const QUIET_AT_FIRST = 500;
const REDRAW = 100;

/** One line on standard error that is drawn over and over, if that is a terminal. */
export class Progress {
  private next = performance.now() + QUIET_AT_FIRST;
  private isShown = false;

  show(line: () => string): void {
    if (!process.stderr.isTTY || performance.now() < this.next) return;
    this.next = performance.now() + REDRAW;
    this.isShown = true;
    process.stderr.write(`\r${line().slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}

/** Runs work that the first Ctrl-C asks to stop, and that the second ends at once. */
export async function interruptible<Result>(
  work: (signal: AbortSignal, progress: Progress) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const progress = new Progress();
  const interrupt = (): void => (controller.signal.aborted ? process.exit(EXIT.interrupted) : controller.abort());
  process.on("SIGINT", interrupt);
  try {
    return await work(controller.signal, progress);
  } finally {
    process.off("SIGINT", interrupt);
    progress.clear();
  }
}
