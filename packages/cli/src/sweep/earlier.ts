import { existsSync, statSync } from "node:fs";
import { argumentError } from "@clsc/analysis";
import { designOf, differenceOf, type Row, type SweepHead } from "@clsc/analysis/sweep";
import { plural } from "@clsc/dsl";
import type { StudyFormat } from "@clsc/report";
import type { OutFile } from "../out/out-file.ts";
import { JOURNAL_ENDING, type Journalled, readJournal } from "./journal.ts";
import { bytesOf, sweepIn } from "./read.ts";

const ANEW = "Undo the change, or give --out another name, or";

/** What a sweep starts from: the rows of an earlier run if it resumes, and otherwise none. Nothing unfinished is lost. */
export async function earlierWork(out: OutFile<StudyFormat>, head: SweepHead, resumes: boolean): Promise<Journalled> {
  const path = `${out.path}${JOURNAL_ENDING}`;
  const hasResult = existsSync(out.path) && statSync(out.path).size > 0;
  const fresh = { head, rows: [], isGrowing: out.format === "csv" && !hasResult };
  if (!existsSync(path)) return resumes && hasResult ? { ...fresh, rows: await finishedRows(out, head) } : fresh;

  const earlier = readJournal(path, await bytesOf(path));
  if (!resumes) {
    if (earlier.rows.length === 0 || (hasResult && isFinishedShard(earlier))) return fresh;
    throw argumentError(
      `${path} holds ${plural(earlier.rows.length, "point")} of a sweep that was not finished.`,
      "Add --resume to go on with it, or delete that file to start again.",
    );
  }
  demandSame(out, earlier.head, head, `${ANEW} delete ${path} and leave out --resume to start again.`);
  const isGrowing = fresh.isGrowing || (earlier.isGrowing && !isFinishedShard(earlier));
  return { head, rows: earlier.rows, isGrowing };
}

function isFinishedShard({ head, rows }: Journalled): boolean {
  const { first, end } = designOf(head).stretchOf(head.shard);
  return head.shard !== undefined && rows.length === end - first;
}

function demandSame(out: OutFile<StudyFormat>, earlier: SweepHead, head: SweepHead, fix: string): void {
  const isSameShard = earlier.shard?.part === head.shard?.part && earlier.shard?.of === head.shard?.of;
  const difference = differenceOf(earlier, head) ?? (isSameShard ? undefined : "--shard is not the same");
  if (difference !== undefined) throw argumentError(`The sweep in ${out.path} cannot be resumed: ${difference}.`, fix);
}

/** Only JSON holds all of a sweep. Of the other formats it can still be told whether they are of this model. */
async function finishedRows(out: OutFile<StudyFormat>, head: SweepHead): Promise<readonly Row[]> {
  const fix = `${ANEW} leave out --resume to replace the file.`;
  const bytes = await bytesOf(out.path);
  const finished = out.format === "json" ? sweepIn(out.path, bytes) : undefined;
  if (finished !== undefined) {
    demandSame(out, finished.head, head, fix);
    return finished.rows;
  }
  if (!(await textsOf(out, bytes)).some((text) => text.includes(head.model.hash))) {
    const cause = "the model or its data have changed, or the file is not of this sweep";
    throw argumentError(`The sweep in ${out.path} cannot be resumed: ${cause}.`, fix);
  }
  process.stderr.write(`There is no unfinished sweep to resume, so all points are solved again.\n`);
  return [];
}

/** A workbook has its record in one of its small parts. */
async function textsOf({ format }: OutFile<StudyFormat>, bytes: Buffer): Promise<Buffer[]> {
  if (format !== "xlsx") return [bytes];
  const { unzipSync } = await import("fflate");
  try {
    const parts = unzipSync(bytes, { filter: ({ originalSize }) => originalSize < 1e7 });
    return Object.values(parts).map((part) => Buffer.from(part));
  } catch {
    return [];
  }
}
