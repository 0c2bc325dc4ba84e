import type { Command } from "commander";

export function addFormat(program: Command): void {
  program
    .command("format")
    .description("lay out model files, changing only their white space")
    .argument("<FILE...>", "the files to rewrite; - reads standard input and writes standard output")
    .option("--check", "change nothing, and list the files that would change")
    .addHelpText(
      "after",
      `
Examples:
  clsc format my-model.clsc
  clsc format --check *.clsc

The exit status is 1 if --check finds a file that would change, and 2 if a file has a syntax error or cannot be
read or written. Such a file is left as it is.`,
    )
    .action(async (paths: string[], { check = false }: { check?: boolean }) => {
      const { formatFiles } = await import("../editing/format-files.ts");
      const { expandWildcards } = await import("../arguments/wildcards.ts");
      process.exitCode = await formatFiles(await expandWildcards(paths), check);
    });
}
