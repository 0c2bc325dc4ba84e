import { argumentError, modelErrorOf, modelNameOf, Sources } from "@clsc/analysis";
import {
  checkModel,
  derive,
  explain,
  explanationJson,
  explanationLatex,
  explanationText,
  hasErrors,
  printable,
  toMessage,
  typeset,
} from "@clsc/dsl";
import { type Command, Option } from "commander";
import { diskFiles } from "../disk.ts";
import { print, printJson, printMessages } from "../terminal/output.ts";

interface Flags {
  readonly latex?: boolean;
  readonly json?: boolean;
}

export function addExplain(program: Command): void {
  program
    .command("explain")
    .description("print the conditions that the compiler derives, and each flow's price")
    .argument("<MODEL>", "a path, or the name of a library model")
    .addOption(new Option("--latex", "print the variational inequality as a LaTeX document").conflicts("json"))
    .option("--json", "print one JSON object")
    .addHelpText(
      "after",
      "\nExamples:\n  clsc explain xu-cao-2016\n  clsc explain xu-cao-2016 --latex > conditions.tex",
    )
    .action(run);
}

/** It reads no data file and expands no set. */
async function run(name: string, { latex, json }: Flags): Promise<void> {
  const sources = new Sources(diskFiles());
  const root = await sources.open(name, name);
  if ("message" in root) throw argumentError(root.message, root.fix);
  const { model, diagnostics } = await checkModel(root, sources.model);
  if (hasErrors(diagnostics)) throw modelErrorOf(diagnostics);
  printMessages(diagnostics.map(toMessage));
  const explanation = explain(model, derive(model));
  if (json) await printJson(explanationJson(explanation));
  else if (latex) await print(explanationLatex(modelNameOf(root.path), typeset(model, explanation)));
  else await print(printable(explanationText(explanation)));
}
