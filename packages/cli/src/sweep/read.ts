import { existsSync } from "node:fs";
import { argumentError } from "@clsc/analysis";
import { type Part, readSweep } from "@clsc/analysis/sweep";
import { diskFiles } from "../disk.ts";
import { checkFormat, JOURNAL_ENDING, parsed, readJournal } from "./journal.ts";

export async function bytesOf(path: string): Promise<Buffer> {
  const content = await diskFiles().read(path);
  if (content === undefined) throw argumentError(`There is no file ${path}.`);
  if (typeof content !== "string" && "message" in content) throw argumentError(content.message);
  return Buffer.from(content);
}

/** A sweep's JSON. Undefined for any other text. */
export function sweepIn(path: string, bytes: Buffer): Part | undefined {
  const stored = parsed(bytes);
  if (stored?.parameters !== undefined) checkFormat(path, stored.format);
  return readSweep(stored);
}

/** A shard is read from its journal if it has one: it is then unfinished, or in a format that does not hold it all. */
export async function readShard(path: string): Promise<Part> {
  const journal = path.endsWith(JOURNAL_ENDING) ? path : `${path}${JOURNAL_ENDING}`;
  if (existsSync(journal)) return readJournal(journal, await bytesOf(journal));
  const part = sweepIn(path, await bytesOf(path));
  if (part !== undefined) return part;
  throw argumentError(
    `${path} is not a shard of a sweep, or is damaged.`,
    /\.(csv|xlsx|html|tex)$/i.test(path)
      ? `A shard in this format is merged from ${journal}, which must be beside it.`
      : "Name the files that 'clsc sweep --shard K/N' wrote with --out or --json.",
  );
}
