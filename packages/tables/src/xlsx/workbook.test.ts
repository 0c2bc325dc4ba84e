import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { DataFile } from "../data-file.ts";
import { entries, faults, long, matrix } from "../testing/read.ts";
import { sheetData, workbook } from "../testing/workbook.ts";

const request = long("k", "v");
const styles = `<numFmts><numFmt numFmtId="164" formatCode="0.0&quot; days&quot;"/><numFmt numFmtId="165" formatCode="d\\-mmm"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>`;
const strings = "<si><r><t>K&#246;</t></r><r><t>ln_x0020_&amp; &#x1F600;</t></r><rPh><t>guide</t></rPh></si>";
const oneEntry = (key, value, settings = "") =>
  workbook({ sheets: { Data: sheetData(["k", "v"], [key, value]) }, styles, strings, settings });

/** Rewrites the size that the zip's headers give to its first part. */
function declaringSize(bytes, size) {
  const zip = Buffer.from(bytes);
  zip.writeUInt32LE(size, 22);
  zip.writeUInt32LE(size, zip.readUInt32LE(zip.length - 6) + 24);
  return zip;
}

test.each([
  ['<c t="s"><v>0</v></c>', 1.25, ["Köln & 😀", 1.25]],
  [3, " 1 250,5 ", [3, 1250.5]],
  ["3", "<c><f>1+2</f><v>3</v></c>", [3, 3]],
  ["007", '<c t="str"><f>A1</f><v>12%</v></c>', ["007", 0.12]],
  ['<c s="1"><v>45322</v></c>', '<c s="2"><v>4</v></c>', ["2024-01-31", 4]],
  ["a", "<c><f>1-1</f><v>0</v></c>", ["a", 0]],
])("reads %s and %s", async (key, value, entry) => {
  expect(await entries(oneEntry(key, value), request)).toEqual([entry]);
});

test.each([
  ["<c><f>1+2</f></c>", "the formula has no saved result"],
  ["<c><f>1+2</f><v/></c>", "the formula has no saved result"],
  ['<c t="str"><f>""</f><v></v></c>', "the value is empty"],
  ['<c t="e"><v>#N/A</v></c>', "the cell holds the error #N/A"],
  ['<c t="b"><v>0</v></c>', "FALSE is a truth value"],
  ['<c s="3"><v>45322</v></c>', "2024-01-31 is a date"],
  ["<c><v> </v></c>", "the value is empty"],
  ["1,250", '"1,250" is ambiguous'],
])("refuses the value %s", async (value, cause) => {
  expect(await faults(oneEntry("a", value), request)).toContain(`sheet "Data", row 2, column "v": ${cause}`);
});

test("refuses the zero that a library stores for a formula it did not compute", async () => {
  const bytes = oneEntry("a", "<c><f>1+2</f><v>0</v></c>", '<calcPr fullCalcOnLoad="1"/>');
  expect(await faults(bytes, request)).toContain("no saved result");
});

test("a merged label holds for all its rows, and a merged value is refused", async () => {
  const merged = (range, ...rows) =>
    workbook({ sheets: { Data: `${sheetData(...rows)}<mergeCells><mergeCell ref="${range}"/></mergeCells>` } });
  expect(await entries(merged("A2:A3", ["k", "v"], ["a", 1], [null, 2]), request)).toEqual([
    ["a", 1],
    ["a", 2],
  ]);
  expect(await faults(merged("B2:C2", [null, "x", "y"], ["a", 1]), matrix(2, true))).toContain(
    'column "y": the cell is merged',
  );
});

test("cells may lie as far apart as a sheet allows", async () => {
  const text = (reference, content) => `<x:c r="${reference}" t="str"><x:v>${content}</x:v></x:c>`;
  const Data = `<dimension ref="A1:XFD1048576"/><x:sheetData><x:row r="1">${text("XFD1", "x")}</x:row>
    <x:row r="1048576">${text("A1048576", "a")}${text("XFD1048576", "5")}</x:row></x:sheetData>`;
  expect(await entries(workbook({ sheets: { Data } }), matrix(2))).toEqual([["a", "x", 5]]);
});

test("finds a sheet by its name, or as the only one that fits", async () => {
  const Notes = sheetData(["Read me"]);
  const Miles = sheetData(["k", "v"], ["a", 1]);
  const one = workbook({ sheets: { Notes, Miles } });
  const two = workbook({ sheets: { Miles, Old: Miles } });
  expect(await entries(one, request)).toEqual([["a", 1]]);
  expect(await entries(one, matrix(2))).toEqual([["a", "v", 1]]);
  expect(await entries(two, { ...request, sheet: "miles" })).toEqual([["a", 1]]);
  expect(await faults(two, request)).toContain('several could hold the table; the sheets are "Miles", "Old"');
  expect(await faults(one, { ...request, sheet: "Mile" })).toContain(
    'the sheets are "Notes", "Miles" | Did you mean "Miles"?',
  );
  expect(await faults("k,v\na,1", { ...request, sheet: "Miles" })).toContain("not a workbook");
});

test("a sheet is parsed once", async () => {
  const bytes = oneEntry("a", 1);
  const file = new DataFile("data.xlsx", bytes);
  await file.read(request);
  bytes.fill(0);
  expect((await file.read(matrix(2))).table.values).toEqual(Float64Array.of(1));
});

const compound = Buffer.from("d0cf11e0a1b11ae1", "hex");
const wrongChecksum = Buffer.from(oneEntry("a", 1));
wrongChecksum[14] ^= 1;
wrongChecksum[wrongChecksum.readUInt32LE(wrongChecksum.length - 6) + 16] ^= 1;
const padded = workbook({ sheets: { Data: " ".repeat(4e6) } });

test.each([
  ["old .xls format", compound],
  ["encrypted", Buffer.concat([compound, Buffer.from("EncryptedPackage", "utf16le")])],
  ["cut short", oneEntry("a", 1).subarray(0, 500)],
  ["OpenDocument", zipSync({ "content.xml": strToU8("<a/>") })],
  ["cannot be read", wrongChecksum],
  ["cannot be read", workbook({ sheets: { Data: "<sheetData><row>" } })],
  ["past the limit of 500 MB", declaringSize(padded, 2e9)],
  ["past the limit of 100 times its size", declaringSize(padded, 1e8)],
  ["does not expand to the size it declares", declaringSize(padded, 1000)],
  ["past the limit of 1 MB", padded],
])("refuses a file with: %s", async (fault, bytes) => {
  expect(await faults(bytes, request)).toContain(fault);
});
