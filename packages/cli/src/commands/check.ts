import { ModelError, surveyModel } from "@clsc/analysis";
import { plural, printable, readingsOf } from "@clsc/dsl";
import type { Command } from "commander";
import { diskFiles, loadFromDisk } from "../disk.ts";
import { print, printJson, printMessages } from "../terminal/output.ts";
import { readingsText } from "../terminal/readings.ts";
import { type ModelFlags, modelCommand } from "./options.ts";

export function addCheck(program: Command): void {
  modelCommand(program, "check", "find the mistakes in a model and its data, without solving")
    .option("--data", "show what was read from each data file, and what was left out")
    .addHelpText("after", "\nExample:\n  clsc check my-model.clsc --set markets=250")
    .action(check);
}

async function check(name: string, { set, json, data }: ModelFlags & { readonly data?: boolean }): Promise<void> {
  const model = await loadFromDisk(name, { set }).catch(async (thrown) => {
    const readings = data && !json && thrown instanceof ModelError ? await surveyModel(name, diskFiles(), { set }) : [];
    if (readings.length > 0) await print(readingsText(readings));
    throw thrown;
  });
  const { outputs, instance } = model.systemFor(model.overrides);
  for (const { kind, quantity } of model.results) if (kind === "report") outputs.compile(quantity);
  const { variables, warnings } = model;
  const readings = data ? readingsOf(instance.tablesRead) : undefined;
  printMessages(warnings);
  if (json) {
    const provenance = model.provenance(model.overrides);
    return printJson({ format: 1, status: "ok", variables, ...provenance, warnings, errors: [], data: readings });
  }
  if (readings !== undefined) await print(readingsText(readings));
  await print(`${printable(model.name)}: no mistakes found; ${plural(variables, "variable")}\n`);
}
