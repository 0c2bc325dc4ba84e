import { METHODS } from "@clsc/analysis";
import { BACKENDS, type BackendName, listed } from "@clsc/dsl";
import type { SolveMethod } from "@clsc/solver";
import { type Command, InvalidArgumentError, Option } from "commander";
import { EXIT, print, printJson, printMessages } from "../terminal/output.ts";
import { interruptible } from "../terminal/progress.ts";
import { type ModelFlags, modelCommand, parseCount, parseNumber, type SolverFlags, solveOptionsOf } from "./options.ts";

interface Flags extends ModelFlags, Omit<SolverFlags, "method" | "backend"> {
  readonly method?: readonly SolveMethod[];
  readonly backend?: readonly BackendName[];
  readonly warmup?: number;
  readonly repeats?: number;
}

export function addBench(program: Command): void {
  modelCommand(program, "bench", "time a model on each method and back end")
    .addOption(listOption("--method <NAME,NAME>", "the methods to try", METHODS))
    .addOption(listOption("--backend <NAME,NAME>", "the back ends to try", BACKENDS))
    .option("--warmup <N>", "runs of each that are not timed (default: 1, or more if they are quick)", parseWarmup)
    .option("--repeats <N>", "timed runs of each (default: 5, or more if they are quick)", parseCount)
    .option("--time-limit <SECONDS>", "give up on a solve after this long", parseNumber, 10)
    .option("--max-iterations <N>", "give up on a solve after this many iterations", parseNumber)
    .option("--start <NUMBER>", "start every variable from this value", parseNumber)
    .option("--tol <NUMBER>", "one largest residual for all methods, in place of each one's own", parseNumber)
    .option("--tau <NUMBER>", "the step of the projection method (default: 0.01)", parseNumber)
    .addHelpText(
      "after",
      `
Examples:
  clsc bench xu-cao-2016
  clsc bench national-network --set markets=250 --method newton,interior --json`,
    )
    .action(bench);
}

async function bench(name: string, flags: Flags): Promise<void> {
  const [{ benchmark }, { benchmarkText }] = await Promise.all([
    import("../bench/benchmark.ts"),
    import("../bench/text.ts"),
  ]);
  const { method: methods = METHODS, backend: backends = BACKENDS, warmup, repeats, set, json, ...solver } = flags;
  const found = await interruptible((signal, progress) =>
    benchmark(name, {
      methods,
      backends,
      warmup,
      repeats,
      set,
      solve: { ...solveOptionsOf(solver), signal },
      onProgress: (line) => progress.show(line),
    }),
  );
  process.exitCode = { solved: EXIT.solved, unsolved: EXIT.unsolved, interrupted: EXIT.interrupted }[found.status];
  await (json ? printJson(found) : print(benchmarkText(found)));
  printMessages(found.warnings);
}

function listOption(flags: string, description: string, names: readonly string[]): Option {
  const option = new Option(flags, `${description} (default: ${names.join(",")})`);
  return option.argParser((text, earlier: string[] = []) => {
    const chosen = text.split(",").map((name) => name.trim());
    const unknown = chosen.find((name) => !names.includes(name));
    if (unknown !== undefined) throw new InvalidArgumentError(`'${unknown}' is not one of ${listed(names)}.`);
    return [...new Set([...earlier, ...chosen])];
  });
}

function parseWarmup(text: string): number {
  const count = parseNumber(text);
  if (!Number.isInteger(count) || count < 0) throw new InvalidArgumentError("It must be a whole number, 0 or more.");
  return count;
}
