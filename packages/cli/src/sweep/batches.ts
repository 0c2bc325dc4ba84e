import type { Row } from "@clsc/analysis/sweep";

/** In milliseconds. */
const LONGEST_WAIT = 20;

/** Passes rows on together where they come quickly, since a write or a message costs more than a small solve. */
export class Batches {
  private waiting: Row[] = [];
  private passed = Number.NEGATIVE_INFINITY;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly take: (rows: readonly Row[]) => void) {}

  add(row: Row): void {
    this.waiting.push(row);
    if (performance.now() - this.passed >= LONGEST_WAIT) this.flush();
    // The next row may be a long time coming.
    else this.timer ??= setTimeout(() => this.flush(), LONGEST_WAIT);
  }

  flush(): void {
    const rows = this.waiting;
    clearTimeout(this.timer);
    [this.waiting, this.timer] = [[], undefined];
    if (rows.length > 0) this.take(rows);
    this.passed = performance.now();
  }
}
