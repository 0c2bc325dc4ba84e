import { closeSync, fdatasyncSync, openSync, rmSync, writeFileSync } from "node:fs";
import { argumentError } from "@clsc/analysis";
import {
  distinctRows,
  type Part,
  type Row,
  readHead,
  readRow,
  type SweepHead,
  storedHead,
  storedRow,
} from "@clsc/analysis/sweep";
import { replaceFile } from "../out/replace.ts";
import type { Target } from "../out/target.ts";

// A journal is lines of JSON: the sweep's head, and then each row as it was finished. A line that a crash has cut
// short is no JSON, so it is passed over and its point is solved again.

export const JOURNAL_ENDING = ".journal";

const KIND = "clsc sweep journal";
const FORMAT = 1;
/** A kill loses nothing. A power cut may lose this many milliseconds. */
const SYNC_EVERY = 2000;
const NEWLINE = 10;

export interface Journalled extends Part {
  /** Whether the result file is this sweep's own unfinished one, rather than an earlier result. */
  readonly isGrowing: boolean;
}

export function parsed(bytes: Buffer): Readonly<Record<string, unknown>> | undefined {
  try {
    return JSON.parse(bytes.toString().replace(/^\uFEFF/, "")) ?? undefined;
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

export function checkFormat(path: string, format: unknown): void {
  if (format === FORMAT) return;
  throw argumentError(
    `${path} has format ${JSON.stringify(format)}, and this version of clsc reads format ${FORMAT}.`,
    "Use the version that wrote it, or a later one.",
  );
}

function* linesOf(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    yield bytes.subarray(start, end);
    start = end;
  }
}

export function readJournal(path: string, bytes: Buffer): Journalled {
  const [first, ...lines] = Array.from(linesOf(bytes), parsed);
  if (first?.kind === KIND) checkFormat(path, first.format);
  const head = first?.kind === KIND ? readHead(first) : undefined;
  if (head === undefined)
    throw argumentError(`${path} is not the journal of a sweep, or its first line is damaged.`, "Move or delete it.");
  const rows = distinctRows(lines.flatMap((line) => readRow(line) ?? []));
  return { head, rows: [...rows.values()], isGrowing: first?.isGrowing === true };
}

/** Takes rows as they finish. */
export class Journal {
  private synced = performance.now();

  private constructor(
    readonly path: string,
    private readonly file: number,
  ) {}

  /** Starts from a clean copy of the rows so far, which replaces any earlier journal only once it is whole. */
  static async open(path: string, target: Target, { head, rows, isGrowing }: Journalled): Promise<Journal> {
    await replaceFile(target, pieces(head, rows, isGrowing));
    return new Journal(path, openSync(path, "a"));
  }

  add(rows: readonly Row[]): void {
    writeFileSync(this.file, rows.map(lineOf).join(""));
    if (performance.now() - this.synced < SYNC_EVERY) return;
    fdatasyncSync(this.file);
    this.synced = performance.now();
  }

  close(): void {
    fdatasyncSync(this.file);
    closeSync(this.file);
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }
}

function lineOf(row: Row): string {
  return `${JSON.stringify(storedRow(row))}\n`;
}

function* pieces(head: SweepHead, rows: readonly Row[], isGrowing: boolean): Generator<string> {
  yield `${JSON.stringify({ kind: KIND, format: FORMAT, isGrowing, ...storedHead(head) })}\n`;
  for (let first = 0; first < rows.length; first += 1000)
    yield rows
      .slice(first, first + 1000)
      .map(lineOf)
      .join("");
}
