import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { entries, faults, long } from "../testing/read.ts";
import { sheetData, workbook } from "../testing/workbook.ts";

const request = long("k", "v");
const strings = "<si/><si><t>Köln</t></si><si><t>42</t></si>";
const stylesOf = (format, code = "") =>
  `<numFmts>${code && `<numFmt numFmtId="${format}" formatCode="${code}"/>`}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="${format}"/></cellXfs>`;
const book = (rows, styles = "") => workbook({ sheets: { Data: sheetData(["k", "v"], ...rows) }, strings, styles });
const PLAIN = book([['<c t="s"><v>1</v></c>', 42]]);

/** Rewrites the text of every part, and of its path. */
function rewritten(from, to, encode = strToU8) {
  const parts = Object.entries(unzipSync(PLAIN)).map(([path, bytes]) => [
    path.replace(from, to),
    encode(strFromU8(bytes).replace(from, to)),
  ]);
  return zipSync(Object.fromEntries(parts));
}

test.each([
  ["spaces around an attribute's sign", / (\w+)="([^"]*)"/g, "\n\t$1 = '$2' "],
  ["spaces in closing tags", /<\/(\w+)>/g, "</$1 >"],
  ["a line for each tag", /></g, ">\r\n  <"],
  ["comments", /<(v|t|row)>/g, '<$1><!-- <c t = "b"> -->'],
  ["a processing instruction", /<row>/g, "<?mark a = b?><row>"],
  ["a prefix on every element", /<(\/?)(?=[a-z])/g, "<$1x:"],
  ["a character reference in an attribute", 't="s"', 't="&#115;"'],
  ["CDATA", "Köln", "<![CDATA[Köln]]>"],
  ["another name for the main part", /workbook\.xml/g, "book.xml"],
  ["a space in a part's name", "/xl/worksheets/0.xml", "worksheets/%30.xml"],
  ["backslashes in a part's name", "/xl/worksheets/0.xml", "worksheets\\0.xml"],
  ["a sheet of macros with no part", "</sheets>", '<sheet name="M" state="veryHidden" r:id=""/></sheets>'],
  ["a hidden sheet with no relationship", "</sheets>", '<sheet name="M" state="hidden"/></sheets>'],
  ["a number that still has its old text", "<v>42</v>", "<v>42</v><is><t>12</t></is>"],
  ["an extension in a cell", "<v>42</v>", '<v>42</v><extLst><ext uri="u"><y:v>7</y:v></ext></extLst>'],
  ["a number with a sign and an exponent", "<v>42</v>", "<v> +4.2E1 </v>"],
  ["a formula that compares", "<v>42</v>", '<f t="shared" ref="B2" si="0">IF(1 > 0, 42)</f><v>42</v>'],
])("a workbook may have %s", async (_, from, to) => {
  expect(await entries(rewritten(from, to), request)).toEqual([["Köln", 42]]);
});

test.each([
  ["UTF-16", (xml) => Buffer.from(`\ufeff${xml}`, "utf16le")],
  ["a byte-order mark", (xml) => Buffer.from(`\ufeff${xml}`)],
  ["a declared encoding", (xml) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, "latin1")],
])("its parts may be in %s", async (_, encode) => {
  expect(await entries(rewritten("", "", encode), request)).toEqual([["Köln", 42]]);
});

test.each([
  [14],
  [22],
  [31],
  [47],
  [58],
  [71],
  [81],
  [170, "[$-F800]dddd"],
  [170, "[h]:mm"],
  [170, "[$-411]ge.m.d"],
  [170, "[$-411]ggge"],
  [170, "[&gt;1]yyyy;0"],
])("the format %s %s is a date", async (format, code) => {
  expect(await faults(book([["a", '<c s="1"><v>45322</v></c>']], stylesOf(format, code)), request)).toContain(
    "is a date",
  );
});

test.each([
  [48],
  [59],
  [170, "[>=100]0.0E+0"],
  [170, "[Red]General"],
  [170, "0\\ \\h"],
  [170, "#,##0 [$DM-407]"],
  [170, "General &quot;days&quot;"],
])("the format %s %s is a number", async (format, code) => {
  expect(await entries(book([["a", '<c s="1"><v>5</v></c>']], stylesOf(format, code)), request)).toEqual([["a", 5]]);
});

test("times are labels down to the second", async () => {
  const rows = [30, 45, 60].map((seconds) => [`<c s="1"><v>${seconds / 86_400}</v></c>`, seconds]);
  expect((await entries(book(rows, stylesOf(21)), request)).map(([label]) => label)).toEqual([
    "00:00:30",
    "00:00:45",
    "00:01",
  ]);
});
