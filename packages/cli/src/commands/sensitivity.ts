import type { Command } from "commander";
import { inputPaths, loadFromDisk } from "../disk.ts";
import { bomOption, type OutFlags, outFileOf, outOption } from "../out/out-file.ts";
import { coloursFor, print, printJson, printMessages } from "../terminal/output.ts";
import { interruptible } from "../terminal/progress.ts";
import { type ModelFlags, modelCommand, type SolverFlags, solveOptionsOf, withSolverOptions } from "./options.ts";
import { exitStatusOf } from "./solve.ts";

interface Flags extends ModelFlags, SolverFlags, OutFlags {
  readonly of: string;
  readonly all?: boolean;
}

export function addSensitivity(program: Command): void {
  const command = modelCommand(program, "sensitivity", "differentiate a result with respect to every parameter")
    .requiredOption("--of <REPORT>", 'a report or other result: total_shipped or "virgin_total[p2]"')
    .option("--all", "list every parameter, not only the first 40 with an effect")
    .addOption(outOption())
    .addOption(bomOption());
  withSolverOptions(command, "float64")
    .addHelpText(
      "after",
      `
Examples:
  clsc sensitivity xu-cao-2016 --of manufacturer_profit
  clsc sensitivity xu-cao-2016 --of "virgin_total[p2]" --set "alpha[p2]=0.6" --out tornado.html`,
    )
    .action(sensitivity);
}

async function sensitivity(name: string, flags: Flags): Promise<void> {
  const model = await loadFromDisk(name, { set: flags.set });
  const out = outFileOf(flags, inputPaths(model));
  const result = await interruptible((signal, progress) =>
    model.sensitivity({
      ...solveOptionsOf(flags),
      of: flags.of,
      signal,
      onIteration: ({ iteration, residual }) =>
        progress.show(() => `iteration ${iteration}  residual ${residual.toExponential(2)}`),
    }),
  );
  const json = result.toJSON();
  if (result.status !== "interrupted")
    await out?.write((report, format) => report.sensitivityFile(json, format, model));
  process.exitCode = exitStatusOf(result);
  const messages = [...result.warnings, ...result.errors];
  if (flags.json) await printJson(json);
  else {
    const { derivativeTable } = await import("../terminal/derivatives.ts");
    await print(derivativeTable(json, flags.all ?? false, coloursFor(process.stdout)));
    if (messages.length > 0) process.stderr.write("\n");
  }
  printMessages(messages);
}
