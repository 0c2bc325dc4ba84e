import { existsSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import { argumentError } from "@clsc/analysis";
import { escapePath, glob } from "tinyglobby";

/** Expands `*` and `?`, which neither cmd.exe nor PowerShell does for a program. Every other character is itself. */
export async function expandWildcards(paths: readonly string[]): Promise<string[]> {
  return (await Promise.all(paths.map(matchesOf))).flat();
}

async function matchesOf(path: string): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(path)) return [path];
  const pattern = path.replaceAll(sep, "/").replace(/[^*?]+/g, escapePath);
  const options = { absolute: isAbsolute(path), caseSensitiveMatch: sep === "/", expandDirectories: false };
  const matches = await glob(pattern, options);
  if (matches.length === 0) throw argumentError(`No file matches '${path}'.`);
  return matches.sort();
}
