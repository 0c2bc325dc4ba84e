import { plural, printable } from "@clsc/dsl";
import type { Command } from "commander";
import { loadFromDisk } from "../disk.ts";
import { print, printJson, printMessages } from "../terminal/output.ts";
import { type ModelFlags, modelCommand } from "./options.ts";

export function addCheck(program: Command): void {
  modelCommand(program, "check", "find the mistakes in a model and its data, without solving")
    .addHelpText("after", "\nExample:\n  clsc check my-model.clsc --set markets=250")
    .action(check);
}

async function check(name: string, { set, json }: ModelFlags): Promise<void> {
  const model = await loadFromDisk(name, { set });
  const { outputs } = model.systemFor(model.overrides);
  for (const { kind, quantity } of model.results) if (kind === "report") outputs.compile(quantity);
  const { variables, warnings } = model;
  printMessages(warnings);
  if (json)
    await printJson({ format: 1, status: "ok", variables, ...model.provenance(model.overrides), warnings, errors: [] });
  else await print(`${printable(model.name)}: no mistakes found; ${plural(variables, "variable")}\n`);
}
