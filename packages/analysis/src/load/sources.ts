import {
  didYouMean,
  type FileOutcome,
  LIMITS,
  type Readers,
  type ReadFault,
  type SourceFile,
  type TableRequest,
} from "@clsc/dsl";
import { LIBRARY } from "@clsc/models";
import { type Content, DataFile, decodeText, type LargeFile } from "@clsc/tables";
import { sha256 } from "@noble/hashes/sha256";
import { bytesToHex } from "@noble/hashes/utils";
import type { Files } from "./files.ts";

const LIBRARY_PREFIX = "library:";
/** No encoding takes more bytes than this for a character. */
const WIDEST_CHARACTER = 4;

/** A library model by its name, with or without the ending. */
export function libraryFile(name: string): SourceFile | undefined {
  const found = LIBRARY.find((model) => name === model.name || name === `${model.name}.clsc`);
  return found && { path: `${LIBRARY_PREFIX}${found.name}.clsc`, text: found.text };
}

export function isLibraryPath(path: string): boolean {
  return path.startsWith(LIBRARY_PREFIX);
}

export function modelNameOf(path: string): string {
  return path.replace(/^library:|^.*[\\/]|\.clsc$/gi, "");
}

/** Reads a model's files, and remembers which they were. */
export class Sources implements Readers {
  /** By path, in the order in which they were read. Model files are held as text. */
  private readonly read = new Map<string, string | Content>();
  private readonly dataFiles = new Map<string, DataFile>();

  constructor(readonly files: Files) {}

  get paths(): string[] {
    return [...this.read.keys()];
  }

  /** Of all but the large files. */
  get contents(): Map<string, string | Uint8Array> {
    return new Map([...this.read].flatMap(([path, content]) => (isLarge(content) ? [] : [[path, content] as const])));
  }

  /** A file of that name comes before a library model. */
  async open(name: string, path: string | undefined): Promise<SourceFile | ReadFault> {
    const content = path === undefined ? undefined : await this.files.read(path);
    if (path === undefined || content === undefined) {
      const found = libraryFile(name);
      if (found !== undefined) return this.adopt(found);
      return missingModel(name, path !== undefined && (await this.files.read(`${path}.clsc`)) !== undefined);
    }
    if (typeof content === "string") return this.adopt({ path, text: content });
    if ("message" in content) {
      const found = libraryFile(name);
      // A folder may share a library model's name, but a file that cannot be read is not passed over.
      return found === undefined || name.endsWith(".clsc") ? content : this.adopt(found);
    }
    // What is past the limit is refused by the parser, and need not be decoded whole.
    return this.adopt({ path, text: decodeText(content.subarray(0, WIDEST_CHARACTER * (LIMITS.fileSize + 1))) });
  }

  adopt(file: SourceFile): SourceFile {
    this.read.set(file.path, file.text);
    return file;
  }

  readonly model = (name: string, from: SourceFile): Promise<SourceFile | ReadFault> => {
    const path = isLibraryPath(from.path) ? undefined : this.files.resolve(name, from.path);
    // A copy of a library model may extend the original under its own name.
    return this.open(name, path === from.path && libraryFile(name) !== undefined ? undefined : path);
  };

  readonly data = async (name: string, from: SourceFile, request: TableRequest): Promise<FileOutcome> => {
    const path = this.files.resolve(name, from.path);
    let file = this.dataFiles.get(path);
    if (file === undefined) {
      const content = (await this.files.openLarge?.(path)) ?? (await this.files.read(path));
      if (content === undefined) {
        return {
          faults: [
            {
              message: "there is no such file.",
              fix: `A path is relative to the model that names it, so this one is ${path}.`,
            },
          ],
        };
      }
      if (typeof content !== "string" && "message" in content) return { faults: [content] };
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      this.read.set(path, bytes);
      file = new DataFile(path, bytes);
      this.dataFiles.set(path, file);
    }
    return file.read(request);
  };

  /** Lets go of the parsed files, once their tables have been read. */
  close(): void {
    this.dataFiles.clear();
  }

  /** Of the contents alone, so that a study can move to another folder or machine. */
  hash(): string {
    const whole = sha256.create();
    for (const content of this.read.values()) {
      if (isLarge(content)) whole.update(content.digest);
      else whole.update(sha256(typeof content === "string" ? content.replace(/\r\n?/g, "\n") : content));
    }
    return bytesToHex(whole.digest());
  }
}

function isLarge(content: string | Content): content is LargeFile {
  return typeof content !== "string" && "digest" in content;
}

function missingModel(name: string, lacksEnding: boolean): ReadFault {
  const names = LIBRARY.map((model) => model.name);
  const fix = lacksEnding ? `Did you mean '${name}.clsc'?` : didYouMean(modelNameOf(name), names);
  return {
    message: `There is no file or library model '${name}'.`,
    fix: fix ?? "'clsc models' lists the library.",
  };
}
