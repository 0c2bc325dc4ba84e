import type { CompiledModel } from "../solve/compiled-model.ts";
import { Plan } from "./plan.ts";
import { type AnyOptions, requestOf } from "./request.ts";
import { SweepResult } from "./result.ts";
import { summaryOf } from "./summary.ts";
import { type Row, walk } from "./walk.ts";

/** A whole sweep in this thread. */
export async function sweep(model: CompiledModel, options: AnyOptions): Promise<SweepResult> {
  const plan = new Plan(model, await requestOf(model, options), options);
  const rows: Row[] = [];
  for await (const row of walk(plan, plan.design.stretchOf(), options.signal)) {
    rows.push(row);
    options.onProgress?.(rows.length, plan.design.count);
  }
  return new SweepResult(summaryOf(plan.headOf(), rows));
}
