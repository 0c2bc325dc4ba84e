// A helper thread's script. The build bundles it into generated/helper-script.ts, so it needs no file at run time.
import { type Pass, work } from "./job.ts";
import { type Order, PASSES } from "./passes.ts";

const kept: object[] = [];

export function obey({ name, job, seat, values, places, added }: Order): void {
  kept.push(...added);
  const input = { ...values };
  for (const field in places) input[field] = kept[places[field]];
  work(job, PASSES[name] as Pass<unknown>, input, seat);
}
