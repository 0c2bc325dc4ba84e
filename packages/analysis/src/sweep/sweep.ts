import type { LoadedModel } from "../solve/loaded-model.ts";
import type { SweepOptions } from "./api.ts";
import { Plan } from "./plan.ts";
import { SweepResult } from "./result.ts";
import { summaryOf } from "./summary.ts";
import { type Row, walk } from "./walk.ts";

/** A whole sweep in this thread. */
export async function sweep(model: LoadedModel, options: SweepOptions): Promise<SweepResult> {
  const plan = new Plan(model, options);
  const rows: Row[] = [];
  for await (const row of walk(plan, plan.grid.stretchOf(), options.signal)) {
    rows.push(row);
    options.onProgress?.(rows.length, plan.grid.count);
  }
  return new SweepResult(summaryOf(plan.headOf(), rows));
}
