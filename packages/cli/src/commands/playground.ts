import { type Command, InvalidArgumentError, Option } from "commander";
import { parseNumber } from "./options.ts";

/** A browser keeps work by address, so the port is the same from one run to the next. */
const USUAL_PORT = 4770;

function parsePort(text: string): number {
  const port = parseNumber(text);
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new InvalidArgumentError("It must be a whole number from 0 to 65535.");
  return port;
}

export function addPlayground(program: Command): void {
  program
    .command("playground")
    .description("edit and solve models in a browser")
    .argument("[MODEL]", "a path, or the name of a library model")
    .option(
      "--port <N>",
      `the port on 127.0.0.1; 0 is any (default: ${USUAL_PORT}, or the next that is free)`,
      parsePort,
    )
    .addOption(new Option("--out <FOLDER>", "write the page as static files, and serve nothing").conflicts("port"))
    .addHelpText(
      "after",
      `
Examples:
  clsc playground
  clsc playground my-model.clsc
  clsc playground my-model.clsc --out site`,
    )
    .action(async (model: string | undefined, { port, out }: { port?: number; out?: string }) => {
      const { serveSite, writeSite } = await import("../playground/index.ts");
      if (out !== undefined) await writeSite(model, out);
      else await serveSite(model, port ?? USUAL_PORT, port === undefined);
    });
}
