import { decodeText } from "@clsc/tables";

type Encoder = (text: string) => Buffer;

const UNICODE: readonly Encoder[] = [
  (text) => Buffer.from(text, "utf8"),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

function windows1252(text: string): Buffer {
  const bytes = new Map(Array.from({ length: 256 }, (_, byte) => [decodeText(Uint8Array.of(byte)), byte]));
  return Buffer.from(Array.from(text, (character) => bytes.get(character) ?? 0));
}

/** The encoder that turns a file's decoded text back into exactly its bytes. A file of mixed encodings has none. */
export function encoderOf(text: string, bytes: Uint8Array): Encoder | undefined {
  const marked = UNICODE.map(
    (encode): Encoder =>
      (some) =>
        encode(`\ufeff${some}`),
  );
  return [...UNICODE, ...marked, windows1252].find((encode) => encode(text).equals(bytes));
}
