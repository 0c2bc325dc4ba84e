import type { SweepJson, SweepOptions } from "@clsc/analysis";
import { type Command, InvalidArgumentError, Option } from "commander";
import { bomOption, type OutFlags, outOption } from "../out/out-file.ts";
import {
  type ModelFlags,
  modelCommand,
  onlyOption,
  parseCount,
  parseNumber,
  type SolverFlags,
  splitAssignment,
  withSolverOptions,
} from "./options.ts";

export interface SweepFlags
  extends ModelFlags,
    SolverFlags,
    OutFlags,
    Pick<SweepOptions, "vary" | "only" | "thresholds"> {
  readonly resume?: boolean;
  readonly jobs?: number;
  readonly shard?: SweepJson["shard"];
}

const MOST_JOBS = 256;
const MOST_SHARDS = 1_000_000;

export function addSweep(program: Command): void {
  const command = modelCommand(program, "sweep", "solve over a range of parameters, and find the thresholds")
    .requiredOption("--vary <NAME=VALUES>", "a range FROM:TO:STEP or a list A,B,C; several make a grid", addVaried)
    .addOption(onlyOption())
    .addOption(outOption())
    .addOption(bomOption())
    .option("--resume", "go on with the sweep that was writing to --out")
    .option("--jobs <N>", "the number of threads (default: as many as pay; 1 for a shard)", parseJobs)
    .option("--shard <K/N>", "solve only part K of N, for 'clsc merge'", parseShard)
    .addOption(
      new Option("--thresholds <WHICH>", "to locate (default: auto, which skips steps that would take long)").choices([
        "auto",
        "all",
        "none",
      ]),
    );
  withSolverOptions(command, "float64")
    .addHelpText(
      "after",
      `
Examples:
  clsc sweep xu-cao-2016 --vary "alpha[p2]=0.3:0.95:0.05"
  clsc sweep xu-cao-2016 --vary "beta[*,p2]=0.6,0.8" --vary "rho[p2]=100:1800:100" --out grid.html
  clsc sweep xu-cao-2016 --vary "rho[p2]=0:2000:0.1" --out rho.csv --resume
  clsc sweep xu-cao-2016 --vary "rho[p2]=0:2000:0.1" --shard 1/4 --out part-1.json

The exit status is 1 if some point has no equilibrium.`,
    )
    .action(async (name: string, flags: SweepFlags) => (await import("../sweep/run.ts")).runSweep(name, flags));
}

function addVaried(text: string, earlier: SweepOptions["vary"] = {}): SweepOptions["vary"] {
  const [name, values] = splitAssignment(text, '"alpha[p2]=0.3:0.95:0.05" or "alpha[p2]=0.3,0.6"');
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is varied twice.`);
  if (!values.includes(":")) return { ...earlier, [name]: values.split(",").map(parseNumber) };
  const parts = values.split(":");
  if (parts.length !== 3) throw new InvalidArgumentError("A range is FROM:TO:STEP, as in 0.3:0.95:0.05.");
  const [from, to, step] = parts.map(parseNumber);
  return { ...earlier, [name]: { from, to, step } };
}

function parseJobs(text: string): number {
  const jobs = parseCount(text);
  if (jobs > MOST_JOBS) throw new InvalidArgumentError(`It can be ${MOST_JOBS} at most.`);
  return jobs;
}

function parseShard(text: string): SweepJson["shard"] {
  const [part, of] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (!(part >= 1 && part <= of)) throw new InvalidArgumentError("Write it as in 3/8, with K from 1 to N.");
  if (of > MOST_SHARDS) throw new InvalidArgumentError(`N can be ${MOST_SHARDS} at most.`);
  return { part, of };
}
