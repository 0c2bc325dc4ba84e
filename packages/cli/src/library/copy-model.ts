import { mkdir, open, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { argumentError, isLibraryPath, libraryFile, Sources } from "@clsc/analysis";
import { type Declaration, type Message, parse, type SourceFile, toMessage, type Word } from "@clsc/dsl";
import { diskFiles } from "../disk.ts";
import { cannotWrite, writeFault } from "../out/target.ts";

export interface Copy {
  readonly path: string;
  readonly warnings: readonly Message[];
}

export async function copyModel(from: string, name: string): Promise<Copy> {
  const path = /\.clsc$/i.test(name) ? name : `${name}.clsc`;
  if (/(^|[\\/])[\s.]*\.clsc$/i.test(path))
    throw argumentError(`'${name}' is not a name for a file.`, "Write it as in 'clsc new my-model'.");
  const original = await new Sources(diskFiles()).open(from, from);
  if ("message" in original) throw argumentError(original.message, original.fix);
  await writeNew(path, original.text);
  return { path, warnings: isLibraryPath(original.path) ? [] : await strandedPaths(original, path) };
}

async function writeNew(path: string, text: string): Promise<void> {
  const refuse = (thrown: unknown): never => {
    const { code, syscall } = thrown as NodeJS.ErrnoException;
    if (code !== "EEXIST") throw writeFault(path, thrown);
    if (syscall === "mkdir") throw cannotWrite(path, `${dirname(path)} is not a folder`);
    throw argumentError(`${path} already exists, and has been left as it is.`, "Choose another name.");
  };
  await mkdir(dirname(path), { recursive: true }).catch(refuse);
  // The system itself refuses a name that is taken, even by a dangling link or a moment ago.
  const file = await open(path, "wx").catch(refuse);
  try {
    await file.writeFile(text).finally(() => file.close());
  } catch (thrown) {
    await rm(path, { force: true });
    refuse(thrown);
  }
}

/** A model's paths are relative to it, so in another folder they may lead elsewhere. */
async function strandedPaths(original: SourceFile, copy: string): Promise<Message[]> {
  const files = diskFiles();
  const warnings: Message[] = [];
  for (const { text, span } of parse({ path: copy, text: original.text }).declarations.flatMap(pathsIn)) {
    const [before, after] = [original.path, copy].map((model) => files.resolve(text, model));
    if (before === after || (libraryFile(text) !== undefined && (await files.read(before)) === undefined)) continue;
    const message = `In the copy this path means ${after}, where the original reads ${before}.`;
    warnings.push(
      toMessage({
        severity: "warning",
        code: "moved-path",
        span,
        message,
        fix: "Copy that file too, or change the path.",
      }),
    );
  }
  return warnings;
}

function pathsIn(declaration: Declaration): readonly Word[] {
  if (declaration.kind === "extends") return [declaration.name];
  if ("members" in declaration) return declaration.members.flatMap(pathsIn);
  const source =
    declaration.kind === "set" ? declaration.source : declaration.kind === "param" ? declaration.value : undefined;
  return source?.kind === "file" ? [source.path] : [];
}
