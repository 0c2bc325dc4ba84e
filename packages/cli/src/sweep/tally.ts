import type { Row } from "@clsc/analysis/sweep";
import { grouped, plural } from "@clsc/dsl";
import type { Progress } from "../terminal/progress.ts";

/** In milliseconds. Each wait is longer than the last, so that the log of a long job stays short. */
const FIRST_LOGGED = 5000;
const LONGEST_SILENCE = 600_000;

/** Shows how far a sweep is: on one line of a terminal, or now and then in a log. */
export class Tally {
  private readonly began = performance.now();
  private nextLogged = FIRST_LOGGED;
  private added = 0;
  private failed = 0;

  constructor(
    private readonly progress: Progress,
    private readonly earlier: number,
    private readonly total: number,
  ) {}

  add(rows: readonly Row[]): void {
    this.added += rows.length;
    this.failed += rows.filter(({ point }) => point.status !== "solved").length;
    const spent = performance.now() - this.began;
    this.progress.show(() => this.line(spent));
    if (process.stderr.isTTY || spent < this.nextLogged) return;
    this.nextLogged = spent + Math.min(spent, LONGEST_SILENCE);
    process.stderr.write(`${this.line(spent)}\n`);
  }

  private line(spent: number): string {
    const done = this.earlier + this.added;
    const seconds = Math.ceil(((this.total - done) * spent) / this.added / 1000);
    const left =
      seconds < 120
        ? `${seconds} s`
        : seconds < 7200
          ? `${Math.round(seconds / 60)} min`
          : `${Math.round(seconds / 3600)} h`;
    const failed = this.failed > 0 ? `, ${grouped(this.failed)} unsolved` : "";
    return `${grouped(done)} of ${plural(this.total, "point")}${failed}, about ${left} left`;
  }
}
