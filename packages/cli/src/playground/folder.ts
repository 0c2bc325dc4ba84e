import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { listed, printable } from "@clsc/dsl";
import { replaceFile } from "../out/replace.ts";
import { cannotWrite, checkTarget, writeFault } from "../out/target.ts";
import { readWork } from "./read-work.ts";
import { INDEX, indexPage, readAssets, SIGNATURE } from "./site.ts";

/** Writes the page as static files. It replaces an earlier playground, but nobody else's page. */
export async function writeSite(model: string | undefined, folder: string): Promise<void> {
  const work = model === undefined ? undefined : await readWork(model);
  const files = [...(await readAssets()), [INDEX, indexPage(work)] as const];
  const index = join(folder, INDEX);
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw cannotWrite(folder, "it is a file, not a folder");
  try {
    if (existsSync(index) && !readFileSync(index, "utf8").includes(SIGNATURE))
      throw cannotWrite(index, "it is a page that clsc did not write", "Choose another folder.");
    mkdirSync(folder || ".", { recursive: true });
    for (const [name, content] of files) await replaceFile(checkTarget(join(folder, name), []), [content]);
  } catch (thrown) {
    throw writeFault(folder, thrown);
  }
  // Whoever publishes the folder should know what is in it.
  const held = work === undefined ? "" : `, which holds ${listed([work.path, ...work.files.keys()], Infinity)}`;
  process.stderr.write(`${printable(`Wrote ${index}${held}.`)}\n`);
}
