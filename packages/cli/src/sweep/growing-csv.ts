import { appendFileSync, writeFileSync } from "node:fs";
import type { SweepPoint } from "@clsc/analysis";
import { type SweepHead, storedSweep } from "@clsc/analysis/sweep";
import { sweepFile } from "@clsc/report";

/** A CSV file that can be watched while the sweep runs. The finished one, in order and with its thresholds, replaces it. */
export class GrowingCsv {
  private readonly points: SweepPoint[] = [];
  private readonly blank = new Map<string, null>();

  constructor(
    private readonly path: string,
    private readonly head: SweepHead,
    private readonly lead: string,
  ) {}

  add(points: readonly SweepPoint[]): void {
    const [rows, width] = [this.points.length, this.blank.size];
    for (const point of points) {
      this.points.push(point);
      for (const element in point.values) this.blank.set(element, null);
    }
    // The columns are known only from the points, and a parameter that changes the sets brings new ones.
    if (rows === 0 || this.blank.size > width) {
      const [header, ...lines] = this.piecesOf(this.points);
      writeFileSync(this.path, this.lead + header);
      for (const piece of lines) appendFileSync(this.path, piece);
    } else for (const piece of this.piecesOf(points).slice(1)) appendFileSync(this.path, piece);
  }

  /** The header, and then the rows. The first point is given every column, so that their order never changes. */
  private piecesOf([first, ...rest]: readonly SweepPoint[]): (string | Uint8Array)[] {
    const points = [{ ...first, values: { ...Object.fromEntries(this.blank), ...first.values } }, ...rest];
    const findings = { thresholds: [], unsearched: [] };
    return [...sweepFile(storedSweep({ format: 1, status: "interrupted", ...this.head, ...findings, points }), "csv")];
  }
}
