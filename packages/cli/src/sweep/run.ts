import { argumentError } from "@clsc/analysis";
import { distinctRows, missingStretches, Plan, type Row, requestOf, summaryOf } from "@clsc/analysis/sweep";
import { grouped, plural } from "@clsc/dsl";
import type { StudyFormat } from "@clsc/report";
import { solveOptionsOf } from "../commands/options.ts";
import { inputPaths, loadFromDisk } from "../disk.ts";
import { outFileOf } from "../out/out-file.ts";
import { interruptible } from "../terminal/progress.ts";
import { Backlog } from "./backlog.ts";
import { Batches } from "./batches.ts";
import type { SweepFlags } from "./flags.ts";
import { present } from "./present.ts";
import { Recorder } from "./recorder.ts";
import { solveAll } from "./schedule.ts";
import { Tally } from "./tally.ts";

export async function runSweep(name: string, flags: SweepFlags): Promise<void> {
  const { only, thresholds, start, set, out, shard, resume = false } = flags;
  if (resume && out === undefined) throw argumentError("--resume needs --out, to name the sweep that is to go on.");
  const model = await loadFromDisk(name, { set });
  const options = { ...solveOptionsOf(flags), start, only, thresholds };
  const request = await requestOf(model, flags);
  const plan = new Plan(model, request, options);
  const head = plan.headOf(shard);
  const file = outFileOf<StudyFormat>(flags, [
    ...inputPaths(model),
    ...(flags.scenarios === undefined ? [] : [flags.scenarios]),
  ]);
  const recorder = file === undefined ? undefined : await Recorder.open(file, model, head, resume);

  const stretch = plan.design.stretchOf(shard);
  const total = stretch.end - stretch.first;
  const rows: Row[] = [...(recorder?.earlier ?? [])];
  if (rows.length > 0)
    process.stderr.write(`Resuming with ${grouped(rows.length)} of ${plural(total, "point")} done.\n`);
  const backlog = new Backlog(missingStretches(plan.design, stretch, distinctRows(rows)));
  const setup = { name, contents: model.sources.contents, hash: model.hash, set, request, options };
  // Shards usually share a machine with other shards.
  const jobs = flags.jobs ?? (shard === undefined ? undefined : 1);

  await interruptible(async (signal, progress) => {
    const tally = new Tally(progress, rows.length, total);
    const batches = new Batches((batch) => {
      recorder?.add(batch);
      for (const row of batch) rows.push(row);
      tally.add(batch);
    });
    try {
      await solveAll({ plan, setup, backlog, jobs, signal, take: (row) => batches.add(row) });
    } finally {
      batches.flush();
    }
  });
  const sweep = summaryOf(head, rows);
  await recorder?.finish(sweep);
  await present(sweep, flags);
}
