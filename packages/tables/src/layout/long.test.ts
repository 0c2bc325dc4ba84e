import { expect, test } from "vitest";
import { entries, faults, keysOnly, long, outcome } from "../testing/read.ts";

const request = long("plant", "coût");

test.each([
  "plant,coût\na,1.5\nb,2",
  "plant,coût\r\na,1.5\r\nb,2\r\n\x1a",
  "plant,coût\ra,1.5\rb,2\r",
  "plant;coût\na;1,5\nb;2",
  "plant\tcoût\na\t1,5\nb\t2",
  "sep=:\nplant:coût\na:1.5\nb:2",
  'plant, "coût"\n "a" , 1.5\nb, "2"',
  "Costs, by plant, 2024\nIn euros, rounded\n\n;;\n; PLANT ;;Cou\u0302t\n;a;;1,5\n;;;\n;b;;2\n\nSource: survey; 2024",
  'note,coût,plant\nx;y,1.5,a\n"two\nlines; ""quoted""",2,b',
  "plant,coût,note\na,1.5\nb,2,new",
  "plant,coût\na,1.5,\nb,2,",
])("reads %j", async (text) => {
  expect(await entries(text, request)).toEqual([
    ["a", 1.5],
    ["b", 2],
  ]);
});

test.each([
  ["", "the file is empty"],
  [
    "Title\nplants,coût\na,1",
    'row 2: there is no column "plant"; the columns are "plants", "coût" | Did you mean "plants"?',
  ],
  ["plant,coût,coût\na,1,2", 'row 1: columns B and C are both headed "coût"'],
  ["plant,coût\n\na,", 'row 3, column "coût": the value is empty'],
  ["sep=;\nplant;coût\n;1", 'row 3, column "plant": the label is missing'],
  ["plant,coût\na,#N/A", 'row 2, column "coût": the cell holds the error #N/A'],
  ["plant,coût\n#REF!,1", 'row 2, column "plant": the cell holds the error #REF!'],
  ["plant,coût\na,12.3 e", 'it ends in the flag "e"'],
  ["plant,coût\n,t/yr\na,1", "the row seems to hold the columns' units"],
  ["plant,coût\na,1,250", "row 2, column C: the row has 3 cells, but the header has 2"],
  ["plant,coût,note\na,2,\nb,1,250,", "row 3, column D: the row has 4 cells"],
  ["plant,coût,size\na,1,2\nb,3", 'row 3, column "size": the value is missing'],
  ['plant,coût\na,1\n"b,2\nc,3', "row 3, column A: the quote that opens this cell is not closed"],
  ['plant,coût,note\na,1,"\nb,2,"\nc,3,', "row 2, column C: the quote"],
  ["plant,coût\na,1\nplant,coût\nb,2", "row 3: the header is repeated"],
  ["<html><table></table></html>", "a web page"],
  ["%PDF-1.4\n\0\x01\x02 stream of bytes", "neither text nor a workbook"],
])("refuses %j", async (text, fault) => {
  expect(await faults(text, { ...request, hasDefault: true })).toContain(fault);
});

test("a footer does not become a member of a set", async () => {
  expect(await faults("k,v\na,1\n\nDraft\nAsk accounts", keysOnly("k"))).toContain(
    'row 4, column "k": "Draft" stands alone',
  );
  expect(await entries("k\na\n\nb\nNote: draft", keysOnly("k"))).toEqual([["a"], ["b"]]);
});

test("headers that differ only in case are told apart", async () => {
  expect(await entries("p,P\na,1", long("p", "P"))).toEqual([["a", 1]]);
  expect(await faults("p,q\n1,1", long("p", "P"))).toContain('no column "P"');
});

test("faults are reported together, up to ten", async () => {
  const lines = (await faults(`k,v\n${"a,x\n".repeat(25)}`, long("k", "v"))).split("\n");
  expect(lines).toHaveLength(11);
  expect(lines[10]).toContain("15 more faults");
});

test("an entry's place is the row that the user sees", async () => {
  const { table } = await outcome("Title\n\nK,V\na,1\n\na,2", long("k", "v"));
  expect(table.keys[0].labels).toEqual(["a"]);
  expect([table.place(1), table.place(1, 0)]).toEqual(['row 6, column "V"', 'row 6, column "K"']);
});

test.each(["-", ":", "..", "NA", ": c", "n/a", "…", "x"])(
  "%s is a missing value, which takes a default",
  async (mark) => {
    const text = `k,v\na,${mark}\nb,2`;
    expect(await entries(text, { ...long("k", "v"), hasDefault: true })).toEqual([["b", 2]]);
    expect(await faults(text, long("k", "v"))).toContain(`row 2, column "v": "${mark}" marks a missing value`);
  },
);
