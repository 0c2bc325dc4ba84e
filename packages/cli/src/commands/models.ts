import { LIBRARY } from "@clsc/models";
import type { Command } from "commander";
import { columns } from "../terminal/layout.ts";
import { print, printJson } from "../terminal/output.ts";

export function addModels(program: Command): void {
  program
    .command("models")
    .description("list the library's models")
    .option("--json", "print one JSON object")
    .addHelpText("after", "\nExample:\n  clsc models --json")
    .action(listModels);
}

function listModels({ json }: { readonly json?: boolean }): Promise<void> {
  if (json) return printJson({ format: 1, models: LIBRARY.map(({ name, summary }) => ({ name, summary })) });
  const lines = columns(
    LIBRARY.map(({ name, summary }) => [name, summary]),
    2,
  );
  return print(
    `${lines.join("\n")}\n\nSolve one with 'clsc solve MODEL', or copy it with 'clsc new NAME --from MODEL'.\n`,
  );
}
