import { printable } from "@clsc/dsl";
import type { Command } from "commander";
import { print, printMessages } from "../terminal/output.ts";

export function addNew(program: Command): void {
  program
    .command("new")
    .description("copy a model to a new file, to start your own from")
    .argument("<NAME>", "the new file; .clsc is added if it is missing")
    .option("--from <MODEL>", "a library model's name, or a path", "xu-cao-2016")
    .addHelpText("after", "\nAn existing file is never overwritten.\n\nExample:\n  clsc new my-chain --from five-tier")
    .action(create);
}

async function create(name: string, { from }: { readonly from: string }): Promise<void> {
  const { copyModel } = await import("../library/copy-model.ts");
  const { path, warnings } = await copyModel(from, name);
  await print(printable(`Wrote ${path}, a copy of ${from}. Next: clsc solve ${shellWord(path)}\n`));
  printMessages(warnings);
}

function shellWord(path: string): string {
  const word = path.replace(/^-/, "./-");
  return /^[\p{L}\p{N}_./-]+$/u.test(word) ? word : `"${word.replace(/["$`]/g, "\\$&")}"`;
}
