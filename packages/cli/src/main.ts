import { VERSION } from "@clsc/analysis";
import { Command } from "commander";
import { refuseBareModel } from "./arguments/missing-command.ts";
import { withoutShellQuotes } from "./arguments/quotes.ts";
import { addBench } from "./commands/bench.ts";
import { addCheck } from "./commands/check.ts";
import { addExplain } from "./commands/explain.ts";
import { addFit } from "./commands/fit.ts";
import { addFormat } from "./commands/format.ts";
import { addLsp } from "./commands/lsp.ts";
import { addMerge } from "./commands/merge.ts";
import { addModels } from "./commands/models.ts";
import { addNew } from "./commands/new.ts";
import { addPlayground } from "./commands/playground.ts";
import { addSensitivity } from "./commands/sensitivity.ts";
import { addSolve } from "./commands/solve.ts";
import { addSweep } from "./commands/sweep.ts";
import { reportFailure } from "./terminal/failure.ts";

const program = new Command("clsc")
  .description("Finds the equilibrium of a network of agents that is declared in a .clsc file.")
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError("Add --help to see the options.")
  .addHelpText(
    "after",
    `
MODEL is a path or the name of a library model.

Examples:
  clsc solve xu-cao-2016
  clsc solve xu-cao-2016 --set "alpha[p2]=0.6" --json
  clsc check my-model.clsc

The exit status is 0 for solved, 1 for no equilibrium found, and 2 for a fault in the model, data or arguments.`,
  );

// Each command loads its own heavy code when it runs, so that none pays for another at start-up.
addSolve(program);
addSweep(program);
addMerge(program);
addSensitivity(program);
addFit(program);
addCheck(program);
addExplain(program);
addModels(program);
addNew(program);
addBench(program);
addFormat(program);
addLsp(program);
addPlayground(program);

// Output that nobody reads, as after head has had its lines, must neither end the work nor change its exit status.
process.stdout.on("error", (thrown: NodeJS.ErrnoException) => {
  if (thrown.code !== "EPIPE" && thrown.code !== "EOF") process.exit(reportFailure(thrown));
});
process.stderr.on("error", () => undefined);
process.on("uncaughtException", (thrown) => process.exit(reportFailure(thrown)));

async function run(): Promise<void> {
  const words = withoutShellQuotes(process.argv.slice(2));
  refuseBareModel(words, ["help", ...program.commands.map((command) => command.name())]);
  await program.parseAsync(words, { from: "user" });
}

run().catch((thrown) => {
  process.exitCode = reportFailure(thrown);
});
