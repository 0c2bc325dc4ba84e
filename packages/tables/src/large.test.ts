import { expect, test } from "vitest";
import { DataFile } from "./data-file.ts";
import { keysOnly, long } from "./testing/read.ts";

/** Chunks of an odd size, so that they cut through characters, line ends and quoted cells. */
function streamed(bytes, memory = 1e9) {
  function* chunks() {
    for (let at = 0; at < bytes.length; at += 997) yield bytes.subarray(at, at + 997);
  }
  return new DataFile("data", { size: bytes.length, digest: new Uint8Array(32), memory, chunks });
}

const rows = Array.from({ length: 6000 }, (_, n) => {
  const note = n % 700 === 0 ? '"two\r\nlines, ""quoted"""' : "";
  return `U${Math.floor(n / 1000)},Köln ${n % 50},${2000 + (Math.floor(n / 50) % 20)},${n / 4},${note}`;
});
const TEXT = ["unit,geo,year,v,note", ...rows, "", "Source: ours"].join("\r\n");
const filter = ["unit", "year"].map((text) => ({ text, parameter: "none" }));
const chooser = (unit, year) => (cellOf) => cellOf(0).label === unit && cellOf(1).value === year;

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["Windows-1252, with carriage returns alone", Buffer.from(TEXT.replaceAll("\r\n", "\r"), "latin1")],
])("a large file in %s gives the chosen rows, each time that it is asked", async (_, bytes) => {
  const { filterable } = await streamed(bytes).read({ ...long("geo", "v"), filter });
  for (const [unit, year, first] of [
    ["U4", 2003, 4150],
    ["U0", 2001, 50],
    ["U5", 2019, 5950],
  ]) {
    const { table } = filterable.select(chooser(unit, year), [unit]);
    expect([...table.values]).toEqual(Array.from({ length: 50 }, (_, n) => (first + n) / 4));
    expect(table.keys[0].labels[49]).toBe("Köln 49");
    expect(table.place(0)).toBe(`row ${first + 2}, column "v"`);
    expect(table.warnings).toEqual([]);
  }
});

test("a large file is read whole just as a small one is", async () => {
  const request = long("unit", "geo", "year", "v");
  const [large, small] = await Promise.all(
    [streamed(Buffer.from(TEXT)), new DataFile("data", Buffer.from(TEXT))].map((file) => file.read(request)),
  );
  expect([large.table.keys, large.table.values, large.table.reading]).toEqual([
    small.table.keys,
    small.table.values,
    small.table.reading,
  ]);
});

test("a set holds only its labels, where the whole table would not fit", async () => {
  const file = streamed(Buffer.from(TEXT), 600_000);
  expect((await file.read(long("geo", "v"))).faults[0]).toMatchObject({
    isLimit: true,
    message: expect.stringContaining("6,000 cells"),
  });
  const { table } = (await file.read(keysOnly("unit"))).filterable.select(() => true, []);
  expect(table.keys[0].labels).toEqual(["U0", "U1", "U2", "U3", "U4", "U5"]);
});

test("a filter that leaves no row lists what the whole file holds", async () => {
  const { filterable } = await streamed(Buffer.from(TEXT)).read({ ...long("geo", "v"), filter });
  expect(filterable.select(chooser("U9", 2000), ["U9"]).faults[0].message).toContain('"U4", "U5"; column "year"');
});

test("a quote that is never closed is found in its row", async () => {
  const { faults } = await streamed(Buffer.from(`k,v\n${"a,1\n".repeat(3000)}"b,2\n${"a,1\n".repeat(3000)}`)).read(
    long("k", "v"),
  );
  expect(faults[0].message).toContain("row 3002, column A: the quote");
});
