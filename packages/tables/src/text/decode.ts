/** Windows-1252 from 0x80 to 0x9F. Node 20's TextDecoder leaves these as Latin-1's control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const SAMPLE_BYTES = 4096;

/** The text of a model or data file, without its byte-order mark: UTF-16, UTF-8, or failing those Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  return new Decoder().decode(bytes, true);
}

/** Decodes a file chunk by chunk. */
export class Decoder {
  /** As far as the chunks so far show it. */
  encoding: string | undefined;
  private fixed: TextDecoder | undefined;
  /** The bytes after the last ASCII character, which may be part of a character. */
  private pending = new Uint8Array(0);

  constructor(private readonly stated?: string) {}

  decode(chunk: Uint8Array, isLast: boolean): string {
    if (this.encoding === undefined) {
      const name = this.stated ?? markedUtf16(chunk) ?? unmarkedUtf16(chunk);
      this.fixed = name === undefined ? undefined : new TextDecoder(name);
      this.encoding = this.fixed?.encoding ?? "utf-8";
    }
    if (this.fixed?.encoding === "windows-1252") return windows1252(chunk);
    if (this.fixed !== undefined) return this.fixed.decode(chunk, { stream: !isLast });
    const bytes = this.pending.length === 0 ? chunk : joined(this.pending, chunk);
    const end = isLast ? bytes.length : bytes.findLastIndex((byte) => byte < 0x80) + 1;
    this.pending = Uint8Array.from(bytes.subarray(end));
    const whole = bytes.subarray(0, end);
    const text = strictUtf8(whole) ?? mostlyUtf8(whole);
    if (text === undefined) this.encoding = "windows-1252";
    return text ?? windows1252(whole);
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A few bytes of Windows-1252 pasted into a UTF-8 file must not garble all its other accents. */
function mostlyUtf8(bytes: Uint8Array): string | undefined {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = isMarked ? bytes.subarray(3) : bytes;
  const utf8 = new TextDecoder();
  let soundOverStray = 0;
  // Windows-1252 has one character for each byte, so that offsets carry over.
  const text = windows1252(body).replace(/\P{ASCII}+/gu, (run, offset: number) => {
    const decoded = utf8.decode(body.subarray(offset, offset + run.length));
    const isSound = !decoded.includes("\ufffd");
    soundOverStray += isSound ? 1 : -1;
    return isSound ? decoded : run;
  });
  return isMarked || soundOverStray >= 0 ? text : undefined;
}

/** The bytes that were decoded to a text as Windows-1252. */
export function windows1252Bytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    const high = WINDOWS_1252.indexOf(character);
    return high < 0 ? character.charCodeAt(0) : 0x80 + high;
  });
}

function windows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

function markedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : undefined;
}

/** In any script, UTF-16 gives digits, delimiters and line ends a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const first = bytes[2 * pair];
    const second = bytes[2 * pair + 1];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (Math.max(little, big) <= Math.max(pairs / 16, 2 * Math.min(little, big), 1)) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}
