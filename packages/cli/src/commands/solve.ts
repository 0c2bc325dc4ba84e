import { CHECKS, type Outcome, type SolveOptions, solutionJson } from "@clsc/analysis";
import type { Iteration } from "@clsc/solver";
import { type Command, Option } from "commander";
import { inputPaths, loadFromDisk } from "../disk.ts";
import { bomOption, type OutFlags, outFileOf, outOption } from "../out/out-file.ts";
import { coloursFor, EXIT, print, printMessages } from "../terminal/output.ts";
import { interruptible } from "../terminal/progress.ts";
import { listing, statusLine, summary } from "../terminal/summary.ts";
import {
  type ModelFlags,
  modelCommand,
  onlyOption,
  parseCount,
  type SolverFlags,
  solveOptionsOf,
  withSolverOptions,
} from "./options.ts";

interface Flags extends ModelFlags, SolverFlags, OutFlags {
  readonly only?: string[];
  readonly checks?: SolveOptions["checks"];
  readonly jobs?: number;
  readonly verbose?: boolean;
}

export function addSolve(program: Command): void {
  withSolverOptions(modelCommand(program, "solve", "find a model's equilibrium"))
    .addOption(onlyOption())
    .addOption(outOption())
    .addOption(bomOption())
    .addOption(
      new Option(
        "--checks <WHICH>",
        "of uniqueness, maxima and causes of failure (default: auto, which limits their work)",
      ).choices(CHECKS),
    )
    .option("--jobs <N>", "the most threads for a large model (default: one for each core)", parseCount)
    .option("--verbose", "log every iteration on standard error")
    .addHelpText(
      "after",
      `
Examples:
  clsc solve xu-cao-2016
  clsc solve xu-cao-2016 --set "alpha[p2]=0.6" --only manufacturer_profit,ship.price
  clsc solve xu-cao-2016 --method projection --tau 0.05 --start 1
  clsc solve xu-cao-2016 --out report.html
  clsc solve national-network --set markets=250 --json`,
    )
    .action(solve);
}

async function solve(name: string, flags: Flags): Promise<void> {
  const model = await loadFromDisk(name, { set: flags.set });
  const out = outFileOf(flags, inputPaths(model));
  const outcome = await interruptible((signal, progress) => {
    const onIteration = (iteration: Iteration): void => {
      if (flags.verbose) process.stderr.write(`${logLine(iteration)}\n`);
      else progress.show(() => logLine(iteration));
    };
    const { only, checks, jobs } = flags;
    return model.solve({ ...solveOptionsOf(flags), only, checks, jobs, signal, onIteration });
  });
  if (outcome.status !== "interrupted") await out?.write((report, format) => report.solutionFile(outcome, format));
  process.exitCode = exitStatusOf(outcome);
  await (flags.json ? print(solutionJson(outcome)) : printSummary(outcome, flags));
  if (!flags.json && outcome.warnings.length + outcome.errors.length > 0) process.stderr.write("\n");
  printMessages([...outcome.warnings, ...outcome.errors]);
}

export function exitStatusOf({ status }: Pick<Outcome, "status">): number {
  return status === "solved" ? EXIT.solved : status === "interrupted" ? EXIT.interrupted : EXIT.unsolved;
}

async function printSummary(outcome: Outcome, { only }: Flags): Promise<void> {
  const colours = coloursFor(process.stdout);
  await print(statusLine(outcome, colours));
  if (outcome.status === "solved") await print(only === undefined ? summary(outcome, colours) : listing(outcome));
}

function logLine({ iteration, residual, step, phase }: Iteration): string {
  const seconds = (performance.now() / 1000).toFixed(2);
  if (phase.startsWith("search")) return `${phase}  later stages solved ${iteration} times  ${seconds} s`;
  return `iteration ${String(iteration).padStart(3)}  residual ${residual.toExponential(2).padEnd(8)}  step ${step.toPrecision(3).padEnd(7)}  ${seconds} s  ${phase}`;
}
