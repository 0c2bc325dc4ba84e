import type { LoadedModel, SweepJson } from "@clsc/analysis";
import { type Row, type SweepHead, storedSweep } from "@clsc/analysis/sweep";
import { printable } from "@clsc/dsl";
import type { StudyFormat } from "@clsc/report";
import type { OutFile } from "../out/out-file.ts";
import { checkTarget, writeFault } from "../out/target.ts";
import { earlierWork } from "./earlier.ts";
import type { GrowingCsv } from "./growing-csv.ts";
import { JOURNAL_ENDING, Journal } from "./journal.ts";

interface Files {
  readonly out: OutFile<StudyFormat>;
  readonly journal: Journal;
  readonly csv: GrowingCsv | undefined;
}

/** The files of a sweep with `--out`. An earlier result stands until the new one is complete. */
export class Recorder {
  private constructor(
    private readonly model: LoadedModel,
    private readonly files: Files,
    /** Those of the run that is resumed. */
    readonly earlier: readonly Row[],
  ) {}

  static async open(
    out: OutFile<StudyFormat>,
    model: LoadedModel,
    head: SweepHead,
    resumes: boolean,
  ): Promise<Recorder> {
    const { path, inputs } = out;
    const journalPath = `${path}${JOURNAL_ENDING}`;
    const target = checkTarget(journalPath, inputs);
    const work = await earlierWork(out, head, resumes);
    try {
      const journal = await Journal.open(journalPath, target, work);
      const csv = work.isGrowing ? new (await import("./growing-csv.ts")).GrowingCsv(path, head, out.lead) : undefined;
      if (work.rows.length > 0) csv?.add(work.rows.map(({ point }) => point));
      return new Recorder(model, { out, journal, csv }, work.rows);
    } catch (thrown) {
      throw writeFault(path, thrown);
    }
  }

  /** The journal comes first, so that the CSV file never has a row that a resumed sweep would lack. */
  add(rows: readonly Row[]): void {
    const { out, journal, csv } = this.files;
    try {
      journal.add(rows);
    } catch (thrown) {
      throw writeFault(out.path, thrown);
    }
    csv?.add(rows.map(({ point }) => point));
  }

  async finish(sweep: SweepJson): Promise<void> {
    const { out, journal } = this.files;
    const name = printable(journal.path);
    journal.close();
    if (sweep.status === "interrupted") {
      process.stderr.write(`The points so far are in ${name}. Add --resume to go on.\n`);
      return;
    }
    try {
      await out.write((report, format) => report.sweepFile(storedSweep(sweep), format, this.model));
    } catch (thrown) {
      process.stderr.write(`The points are in ${name}, which 'clsc merge' can write to another file.\n`);
      throw thrown;
    }
    // A shard is merged from its journal, unless its result is JSON.
    if (sweep.shard === undefined || out.format === "json") journal.remove();
  }
}
