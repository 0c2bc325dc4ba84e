import {
  ERR_INVALID_UNCOMPRESSED_SIZE,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-native.js";
import { Unreadable } from "../faults.ts";
import { type XmlHandler, XmlStream } from "./xml.ts";

const LIMIT_MB = 500;
/** A sheet of data shrinks some ten times. Above this size, far more than that is not data. */
const RATIO_FROM_MB = 50;
const LIMIT_RATIO = 100;
const PIECE_BYTES = 1 << 16;

export function damaged(detail: string): Unreadable {
  return new Unreadable({
    message: `the workbook is damaged: ${detail}`,
    fix: "Copy it again, or open it in a spreadsheet program and save it.",
  });
}

/** The zip file that holds a workbook's parts. */
export class Archive {
  private readonly parts: ReadonlyMap<string, FileEntry>;

  private constructor(parts: readonly FileEntry[]) {
    this.parts = new Map(parts.map((part) => [partKey(part.filename), part]));
  }

  static async open(bytes: Uint8Array): Promise<Archive> {
    // Some exporters write local headers that differ from the list of contents, and spreadsheet programs accept them.
    const options = { useWebWorkers: false, checkSignature: true, strictness: "tolerant" } as const;
    const reader = new ZipReader(new Uint8ArrayReader(bytes), options);
    const entries = await reader.getEntries().catch(() => {
      throw damaged("it is cut short, or its list of contents cannot be read");
    });
    const parts = entries.filter((entry) => !entry.directory);
    if (parts.some((part) => part.encrypted)) {
      throw new Unreadable({ message: "the workbook is encrypted", fix: "Save a copy without a password." });
    }
    const megabytes = parts.reduce((sum, part) => sum + part.uncompressedSize, 0) / 1e6;
    if (megabytes > LIMIT_MB || megabytes > Math.max(RATIO_FROM_MB, (LIMIT_RATIO * bytes.length) / 1e6)) {
      const limit = megabytes > LIMIT_MB ? `${LIMIT_MB} MB` : `${LIMIT_RATIO} times its size`;
      throw new Unreadable({
        message: `the workbook expands to ${Math.ceil(megabytes)} MB, past the limit of ${limit}`,
        fix: "Save the sheet that the model needs as CSV.",
      });
    }
    return new Archive(parts);
  }

  has(path: string): boolean {
    return this.parts.has(partKey(path));
  }

  /** Stops as soon as a part outgrows its declared size, so that false sizes cannot get round the limit. */
  async parse(path: string, handler: XmlHandler): Promise<void> {
    const part = this.parts.get(partKey(path));
    if (part === undefined) throw damaged(`its part ${path} is missing`);
    const xml = new XmlStream(handler);
    let size = 0;
    const write = (bytes: Uint8Array): void => {
      size += bytes.length;
      if (size > part.uncompressedSize) throw misdeclared(path);
      for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
        xml.write(bytes.subarray(start, start + PIECE_BYTES));
      }
    };
    try {
      await part.getData(new WritableStream({ write }));
      xml.end();
    } catch (error) {
      if (error instanceof Unreadable) throw error;
      const isMisdeclared = error instanceof Error && error.message === ERR_INVALID_UNCOMPRESSED_SIZE;
      throw isMisdeclared ? misdeclared(path) : damaged(`its part ${path} cannot be read`);
    }
  }
}

function misdeclared(path: string): Unreadable {
  return damaged(`its part ${path} does not expand to the size it declares (the limit is ${LIMIT_MB} MB in all)`);
}

function partKey(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}
