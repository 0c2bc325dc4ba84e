import { type Command, Option } from "commander";

export function addLsp(program: Command): void {
  program
    .command("lsp")
    .description("run the language server, for an editor")
    .option("--stdio", "talk over standard input and output (the default)")
    // Some editors pass this, and the server's library reads it, to end when the editor does.
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .addHelpText("after", "\nExample:\n  clsc lsp --stdio")
    .action(async () => (await import("../editing/server.ts")).serveStdio());
}
