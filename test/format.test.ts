import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { clsc, folderWith, PROGRAM, start } from "./testing/cli.ts";

const LOOSE = "param  é=1 # café\r\n";
const TIDY = "param é = 1  # café\r\n";

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "utf8.clsc": (text) => Buffer.from(text),
  "marked.clsc": (text) => Buffer.from(`\ufeff${text}`),
  "little.clsc": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big.clsc": (text) => Buffer.from(text, "utf16le").swap16(),
  // The last comment is Shift JIS, and ends in the byte that is a non-breaking space in Windows-1252.
  "legacy.clsc": (text) => Buffer.from(`${text}# \x80 \x82\xa0\r\n`, "latin1"),
};

it("rewrites each file in its own encoding, and leaves the faulty ones as they are", async () => {
  const faulty = {
    "wrong.clsc": Buffer.from("param  a=2x"),
    "mixed.clsc": Buffer.concat([Buffer.from(LOOSE), Buffer.from("# caf\xe9", "latin1")]),
  };
  const files = {
    ...faulty,
    ...Object.fromEntries(Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(LOOSE)])),
  };
  const folder = folderWith(files);
  const { status, stderr } = await clsc(["format", "absent.clsc", ...Object.keys(files)], folder);
  expect(status).toBe(2);
  for (const cause of ["no file 'absent.clsc'", "wrong.clsc:1:11", "mixes encodings"]) expect(stderr).toContain(cause);
  for (const [name, encode] of Object.entries(ENCODINGS))
    expect(readFileSync(join(folder, name)), name).toEqual(encode(TIDY));
  for (const [name, bytes] of Object.entries(faulty)) expect(readFileSync(join(folder, name))).toEqual(bytes);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files).sort());
});

it("with --check, lists what would change and changes nothing", async () => {
  const folder = folderWith({ "loose.clsc": LOOSE, "tidy.clsc": TIDY });
  const both = await clsc(["format", "--check", "loose.clsc", "tidy.clsc"], folder);
  expect(both).toMatchObject({ status: 1, stdout: "loose.clsc: would be reformatted\n" });
  expect(readFileSync(join(folder, "loose.clsc"), "utf8")).toBe(LOOSE);
  expect(await clsc(["format", "--check", "tidy.clsc"], folder)).toMatchObject({ status: 0, stdout: "" });
});

it.skipIf(process.platform === "win32")("keeps a link a link, and a file's permissions", async () => {
  const folder = folderWith({ "real.clsc": LOOSE });
  const [real, link] = ["real.clsc", "link.clsc"].map((name) => join(folder, name));
  chmodSync(real, 0o640);
  symlinkSync(real, link);
  await clsc(["format", link]);
  expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777, readFileSync(real, "utf8")]).toEqual([
    true,
    0o640,
    TIDY,
  ]);
});

it("filters standard input", async () => {
  const { child, finished } = start(process.execPath, [PROGRAM, "format", "-"]);
  child.stdin.end(LOOSE);
  expect(await finished).toMatchObject({ status: 0, stdout: TIDY });
});
