// Every pass that threads can share. The build bundles them into the helpers' script, so their files import little.
import { loadRows, runTasks } from "../linear/kernel-passes.ts";
import type { Job } from "./job.ts";

export const PASSES = { loadRows, runTasks };

export type PassName = keyof typeof PASSES;
export type InputOf<Name extends PassName> = Parameters<(typeof PASSES)[Name]>[0];

/** What a helper is sent. Arrays and memories are sent once, since each arrival weighs on its garbage collector. */
export interface Order {
  readonly name: PassName;
  readonly job: Job;
  readonly seat: number;
  /** The fields of the input that are copied. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The others, as places in the list of all that has been sent, which `added` continues. */
  readonly places: Readonly<Record<string, number>>;
  readonly added: readonly object[];
}
