// Every pass that threads can share. The build bundles them into the helpers' script, so their files import little.
import { analyse, loadRows, runTasks } from "../linear/kernel-passes.ts";
import { advance, closeGaps, extentOf, recoverStep } from "../methods/newton/smoothed-passes.ts";
import { linearise, project } from "../methods/newton/smoothed-projection.ts";
import { copy, findFaults, largestResidual } from "../point/vector-passes.ts";
import type { Job } from "./job.ts";

export const PASSES = {
  analyse,
  loadRows,
  runTasks,
  project,
  closeGaps,
  extentOf,
  linearise,
  recoverStep,
  advance,
  copy,
  findFaults,
  largestResidual,
};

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
