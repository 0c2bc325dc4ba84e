import { expect, test } from "vitest";
import { decodeText } from "./decode.ts";

const TEXT = "usine;coût\r\nSaint-Étienne;5 €\r\n北京;一\r\n";
const littleEndian = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 LE", littleEndian(TEXT)],
  ["UTF-16 LE with a mark", littleEndian(`\ufeff${TEXT}`)],
  ["UTF-16 BE", littleEndian(TEXT).swap16()],
  ["UTF-16 BE with a mark", littleEndian(`\ufeff${TEXT}`).swap16()],
])("decodes %s", (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test("decodes Windows-1252, also where it differs from Latin-1", () => {
  expect(decodeText(Uint8Array.of(0x80, 0x20, 0x92, 0x20, 0x96, 0x20, 0x9c, 0x20, 0x9f, 0x20, 0xe9))).toBe(
    "€ ’ – œ Ÿ é",
  );
});

test("keeps the accents of a UTF-8 file that has a stray byte", () => {
  expect(decodeText(Buffer.concat([Buffer.from("Köln Zürich caf"), Buffer.of(0xe9)]))).toBe("Köln Zürich café");
});

test("does not take a chance pair of Windows-1252 characters for UTF-8", () => {
  expect(decodeText(Buffer.from("CAFÉ» été", "latin1"))).toBe("CAFÉ» été");
});
