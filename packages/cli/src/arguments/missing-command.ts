import { existsSync } from "node:fs";
import { argumentError, libraryFile } from "@clsc/analysis";

/** Refuses `clsc model.clsc` with the command that was most likely meant. Other unknown words are left to commander. */
export function refuseBareModel([word, ...rest]: readonly string[], commands: readonly string[]): void {
  if (word === undefined || word.startsWith("-") || commands.includes(word)) return;
  const path = existsSync(`${word}.clsc`) ? `${word}.clsc` : word;
  if (!/\.clsc$/i.test(path) && libraryFile(path) === undefined) return;
  const named = commands.find((command) => command === rest[0]);
  const command = named ?? (rest.some((each) => each.startsWith("--vary")) ? "sweep" : "solve");
  const model = /\s/.test(path) ? `"${path}"` : path;
  throw argumentError(`'${word}' is a model, and a command must come before it.`, `Write 'clsc ${command} ${model}'.`);
}
