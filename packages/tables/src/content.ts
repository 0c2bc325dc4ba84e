const LINE_FEED = 0x0a;

/** A file too large to hold, which is read again whenever other rows are wanted from it. */
export interface LargeFile {
  readonly size: number;
  /** The SHA-256 of its bytes. */
  readonly digest: Uint8Array;
  /** How many bytes of memory the program may use. */
  readonly memory: number;
  /** Each is good until the next is asked for. Throws an Unreadable if the file is no longer what it was. */
  chunks(): Iterable<Uint8Array>;
}

export type Content = Uint8Array | LargeFile;

export function firstBytes(content: Content): Uint8Array {
  if (content instanceof Uint8Array) return content;
  const [first] = content.chunks();
  return first;
}

export function allBytes(content: Content): Uint8Array {
  if (content instanceof Uint8Array) return content;
  const bytes = new Uint8Array(content.size);
  let filled = 0;
  for (const chunk of content.chunks()) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

/** Far quicker than to parse the file. It stops counting once it has passed `most`. */
export function hasMoreLines(file: LargeFile, most: number): boolean {
  let count = 0;
  for (const chunk of file.chunks()) {
    for (let at = 0; at < chunk.length; at++) if (chunk[at] === LINE_FEED) count++;
    if (count > most) return true;
  }
  return false;
}
