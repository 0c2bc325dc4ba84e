import { buffer } from "node:stream/consumers";
import { argumentError, ModelError, modelErrorOf } from "@clsc/analysis";
import { formatModel, printable } from "@clsc/dsl";
import { decodeText } from "@clsc/tables";
import { diskFiles } from "../disk.ts";
import { replaceFile } from "../out/replace.ts";
import { checkTarget, writeFault } from "../out/target.ts";
import { EXIT, print, printMessages } from "../terminal/output.ts";
import { encoderOf } from "./encoding.ts";

const WOULD_CHANGE = 1;

/** A fault in one file does not stop the others. Returns the exit status. */
export async function formatFiles(paths: readonly string[], check: boolean): Promise<number> {
  let status = 0;
  for (const path of paths) {
    try {
      if (!(await formatFile(path, check)) || (path === "-" && !check)) continue;
      await print(`${printable(path)}: ${check ? "would be reformatted" : "formatted"}\n`);
      if (check) status = Math.max(status, WOULD_CHANGE);
    } catch (thrown) {
      if (!(thrown instanceof ModelError)) throw thrown;
      printMessages(thrown.messages);
      status = EXIT.fault;
    }
  }
  return status;
}

/** Returns whether the layout differs. */
async function formatFile(path: string, check: boolean): Promise<boolean> {
  const bytes = await read(path);
  const before = decodeText(bytes);
  const { text, diagnostics } = formatModel({ path, text: before });
  if (diagnostics.length > 0) throw modelErrorOf(diagnostics);
  const differs = text !== before;
  if (check || (!differs && path !== "-")) return differs;
  const encode = encoderOf(before, bytes);
  if (encode === undefined)
    throw argumentError(`${path} mixes encodings, so it is left as it is.`, "Save it as UTF-8.");
  if (path === "-") process.stdout.write(encode(text));
  else {
    await replaceFile(checkTarget(path, []), [encode(text)]).catch((thrown) => {
      throw writeFault(path, thrown);
    });
  }
  return differs;
}

async function read(path: string): Promise<Uint8Array> {
  const content = path === "-" ? await buffer(process.stdin) : await diskFiles().read(path);
  if (content instanceof Uint8Array) return content;
  throw typeof content === "object" ? argumentError(content.message) : argumentError(`There is no file '${path}'.`);
}
