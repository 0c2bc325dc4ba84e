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
import { writeWhole } from "../out/out-file.ts";
import { cannotWrite } from "../out/target.ts";
import { print, printMessages } from "../terminal/output.ts";

interface Flags {
  readonly latex?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

export function addExplain(program: Command): void {
  program
    .command("explain")
    .description("print the conditions that the compiler derives, and each flow's price")
    .argument("<MODEL>", "a path, or the name of a library model")
    .addOption(new Option("--latex", "print the variational inequality as a LaTeX document").conflicts("json"))
    .option("--json", "print one JSON object")
    .option("--out <FILE>", "write to this file: .tex is LaTeX, .json is JSON, and any other ending is text")
    .addHelpText("after", "\nExamples:\n  clsc explain xu-cao-2016\n  clsc explain xu-cao-2016 --out conditions.tex")
    .action(run);
}

/** It reads no data file and expands no set. */
async function run(name: string, flags: Flags): Promise<void> {
  const sources = new Sources(diskFiles());
  const root = await sources.open(name, name);
  if ("message" in root) throw argumentError(root.message, root.fix);
  const { model, diagnostics } = await checkModel(root, sources.model);
  if (hasErrors(diagnostics)) throw modelErrorOf(diagnostics);
  printMessages(diagnostics.map(toMessage));
  const derivation = derive(model);
  const explanation = explain(derivation);
  const text = {
    json: () => `${JSON.stringify(explanationJson(explanation), null, 2)}\n`,
    latex: () => explanationLatex(modelNameOf(root.path), typeset(derivation.model, explanation)),
    text: () => printable(explanationText(explanation)),
  }[formOf(flags)]();
  if (flags.out === undefined) return print(text);
  if (/\.clsc$/i.test(flags.out)) throw cannotWrite(flags.out, "the conditions are not a model", "Use .txt or .tex.");
  await writeWhole(flags.out, [...sources.contents.keys()], [text]);
}

function formOf({ latex, json, out = "" }: Flags): "json" | "latex" | "text" {
  if (latex || json) return latex ? "latex" : "json";
  return /\.tex$/i.test(out) ? "latex" : /\.json$/i.test(out) ? "json" : "text";
}
