import type { EstimateBounds } from "@clsc/analysis";
import type { StudyFormat } from "@clsc/report";
import { type Command, InvalidArgumentError } from "commander";
import { inputPaths, loadFromDisk } from "../disk.ts";
import { bomOption, type OutFlags, outFileOf, outOption } from "../out/out-file.ts";
import { coloursFor, print, printJson, printMessages } from "../terminal/output.ts";
import { interruptible } from "../terminal/progress.ts";
import {
  type ModelFlags,
  modelCommand,
  parseNumber,
  type SolverFlags,
  solveOptionsOf,
  withSolverOptions,
} from "./options.ts";
import { exitStatusOf } from "./solve.ts";

type Estimates = Readonly<Record<string, EstimateBounds>>;

interface Flags extends ModelFlags, SolverFlags, OutFlags {
  readonly to: string;
  readonly sheet?: string;
  readonly estimate: Estimates;
  readonly relative?: boolean;
  readonly all?: boolean;
}

export function addFit(program: Command): void {
  const command = modelCommand(program, "fit", "estimate parameters from observations, by least squares")
    .requiredOption("--to <FILE>", "a table with a row for each occasion, headed by parameters and observed results")
    .option("--sheet <NAME>", "the sheet of a workbook")
    .requiredOption(
      "--estimate <NAME[=LOW:HIGH]>",
      'rho for every element, "rho[p2]" for one, "beta[*,p2]" for one shared value',
      addEstimate,
    )
    .option("--relative", "divide each difference by its observation")
    .option("--all", "list every observation, not only the 40 that fit worst")
    .addOption(outOption(["tex", "clsc"]))
    .addOption(bomOption());
  withSolverOptions(command, "float64")
    .addHelpText(
      "after",
      `
Examples:
  clsc fit xu-cao-2016 --to years.csv --estimate "rho[p2]" --estimate "beta[*,p2]=0:1"
  clsc fit xu-cao-2016 --to years.xlsx --estimate rho=0: --relative --out fitted.clsc

The estimates start from the model's values, or from those of --set. --max-iterations and --time-limit are for the whole fit.`,
    )
    .action(fit);
}

/** A label may hold an equals sign, and either bound may be left out. */
function addEstimate(text: string, earlier: Estimates = {}): Estimates {
  const [, written = text, range = ":"] = /^(.*)=([^=\]]*)$/s.exec(text) ?? [];
  const name = written.trim();
  if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is estimated twice.`);
  const ends = range.split(":");
  if (ends.length !== 2)
    throw new InvalidArgumentError(
      'Bounds are LOW:HIGH, as in "beta[*,p2]=0:1". A value to start from is given with --set.',
    );
  const [low, high] = ends.map((end) => (end.trim() === "" ? undefined : parseNumber(end)));
  return { ...earlier, [name]: { low, high } };
}

async function fit(name: string, flags: Flags): Promise<void> {
  const { to, sheet, estimate, relative } = flags;
  const model = await loadFromDisk(name, { set: flags.set });
  const out = outFileOf<StudyFormat | "clsc">(flags, [...inputPaths(model), to]);
  const result = await interruptible((signal, progress) =>
    model.fit({
      ...{ ...solveOptionsOf(flags), start: flags.start, to, sheet, estimate, relative, signal },
      onProgress: (iteration, sum) =>
        progress.show(() => `iteration ${iteration}  sum of squares ${sum.toPrecision(8)}`),
    }),
  );
  const json = result.toJSON();
  const { status } = json;
  if (out !== undefined) await (await import("../out/fit.ts")).writeFit(out, result, model);
  process.exitCode = exitStatusOf({ status: status === "fitted" ? "solved" : status });
  const messages = [...result.warnings, ...result.errors];
  if (flags.json) await printJson(json);
  else {
    const { fitSummary } = await import("../terminal/fit.ts");
    await print(fitSummary(json, flags.all ?? false, coloursFor(process.stdout)));
    if (messages.length > 0) process.stderr.write("\n");
  }
  printMessages(messages);
}
