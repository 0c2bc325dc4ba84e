import { appendFileSync, writeFileSync } from "node:fs";
import { ModelError, type SweepPoint } from "@clsc/analysis";
import { type SweepHead, storedSweep } from "@clsc/analysis/sweep";
import { printable } from "@clsc/dsl";
import { sweepFile } from "@clsc/report";
import { writeFault } from "../out/target.ts";

/** In milliseconds. */
const RETRY_AFTER = 5000;

/** A CSV file that can be watched while the sweep runs. The finished one, in order and with its thresholds, replaces it. */
export class GrowingCsv {
  private readonly points: SweepPoint[] = [];
  private readonly blank = new Map<string, null>();
  /** Whether the file has every column, and every point before the latest. */
  private isCurrent = false;
  private failed = -Infinity;

  constructor(
    private readonly path: string,
    private readonly head: SweepHead,
    private readonly lead: string,
  ) {}

  /** The journal has the points, so a file that cannot be written, as while Excel has it open, only falls behind. */
  add(points: readonly SweepPoint[]): void {
    const width = this.blank.size;
    for (const point of points) {
      this.points.push(point);
      for (const element in point.values) this.blank.set(element, null);
    }
    // The columns are known only from the points, and a parameter that changes the sets brings new ones.
    if (this.blank.size > width) this.isCurrent = false;
    if (performance.now() < this.failed + RETRY_AFTER) return;
    try {
      const [header, ...lines] = this.piecesOf(this.isCurrent ? points : this.points);
      if (!this.isCurrent) writeFileSync(this.path, this.lead + header);
      for (const piece of lines) appendFileSync(this.path, piece);
      this.isCurrent = true;
    } catch (thrown) {
      const fault = writeFault(this.path, thrown);
      if (!(fault instanceof ModelError)) throw fault;
      if (this.failed === -Infinity)
        process.stderr.write(`${printable(fault.messages[0].message)} The sweep goes on in its journal.\n`);
      [this.isCurrent, this.failed] = [false, performance.now()];
    }
  }

  /** The header, and then the rows. The first point is given every column, so that their order never changes. */
  private piecesOf([first, ...rest]: readonly SweepPoint[]): (string | Uint8Array)[] {
    const points = [{ ...first, values: { ...Object.fromEntries(this.blank), ...first.values } }, ...rest];
    const findings = { thresholds: [], unsearched: [] };
    return [...sweepFile(storedSweep({ format: 1, status: "interrupted", ...this.head, ...findings, points }), "csv")];
  }
}
