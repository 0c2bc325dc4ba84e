import type { DrawOptions, SweepJson, SweepOptions } from "@clsc/analysis";
import { type Command, InvalidArgumentError, Option } from "commander";
import { bomOption, outOption } from "../out/out-file.ts";
import type { SweepFlags } from "../sweep/flags.ts";
import { modelCommand, onlyOption, parseCount, parseNumber, splitAssignment, withSolverOptions } from "./options.ts";

const MOST_JOBS = 256;
const MOST_SHARDS = 1_000_000;

export function addSweep(program: Command): void {
  const command = modelCommand(program, "sweep", "solve over ranges with their thresholds, scenarios or random draws")
    .option("--vary <NAME=VALUES>", "a range FROM:TO:STEP or a list A,B,C; several make a grid", addVaried)
    .option("--scenarios <FILE>", "a table with a row for each scenario and a column for each parameter")
    .option("--sheet <NAME>", "the sheet of a workbook of scenarios")
    .option(
      "--draw <NAME=DISTRIBUTION>",
      "uniform(LOW,HIGH), normal(MEAN,SD), lognormal(MU,SIGMA) or triangular(LOW,MODE,HIGH)",
      addDrawn,
    )
    .option("--draws <N>", "the number of draws", parseCount)
    .option("--seed <S>", "chooses the draws (default: 0)", parseNumber)
    .option("--shares", "estimate each drawn parameter's share of the variance (Sobol's indices)")
    .addOption(onlyOption())
    .addOption(outOption(["tex"]))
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
  clsc sweep xu-cao-2016 --scenarios policies.xlsx --out policies.tex
  clsc sweep xu-cao-2016 --draw "rho[p2]=normal(700,50)" --draw "alpha[p2]=uniform(0.3,0.6)" --draws 1000 --shares

The exit status is 1 if some point has no equilibrium.`,
    )
    .action(async (name: string, flags: SweepFlags) => {
      if ((flags.vary ?? flags.scenarios ?? flags.draw) === undefined)
        command.error(
          "error: a sweep needs '--vary <NAME=VALUES>', '--scenarios <FILE>' or '--draw <NAME=DISTRIBUTION>'",
        );
      await (await import("../sweep/run.ts")).runSweep(name, flags);
    });
}

function addDrawn(text: string, earlier: DrawOptions["draw"] = {}): DrawOptions["draw"] {
  const [name, distribution] = splitAssignment(text, '"rho[p2]=normal(700,50)"');
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is drawn twice.`);
  return { ...earlier, [name]: distribution };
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
