import { merged, type NamedPart, storedSweep, summaryOf } from "@clsc/analysis/sweep";
import type { StudyFormat } from "@clsc/report";
import { expandWildcards } from "../arguments/wildcards.ts";
import { outFileOf } from "../out/out-file.ts";
import type { MergeFlags } from "./flags.ts";
import { present } from "./present.ts";
import { readShard } from "./read.ts";

export async function runMerge(patterns: readonly string[], flags: MergeFlags): Promise<void> {
  const paths = await expandWildcards(patterns);
  const out = outFileOf<StudyFormat>(flags, paths);
  const parts: NamedPart[] = [];
  for (const path of paths) parts.push({ name: path, ...(await readShard(path)) });
  const { head, rows } = merged(parts);
  const sweep = summaryOf(head, rows);
  await out?.write((report, format) => report.sweepFile(storedSweep(sweep), format));
  await present(sweep, flags);
}
