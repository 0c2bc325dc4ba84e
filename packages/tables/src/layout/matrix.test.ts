import { expect, test } from "vitest";
import { entries, faults, matrix, outcome } from "../testing/read.ts";

test.each([
  ",x,3\na,1,2\nb,3,4.5",
  "plant,x,3\na,1,2\nb,3,4.5",
  '"x","3"\n"a",1,2\n"b",3,4.5',
  "Miles\nYear:;2024\n\n;;;;\n;;x;;3\n;a;1;;2\n\n;b;3;;4,5\n\nSource: atlas",
  "Miles, by road\n,x,3\na,1,2\nb,3,4.5",
  ",x,3,note\na,1,2,\nb,3,4.5,",
  ",Market,\n,x,3\na,1,2\nb,3,4.5",
  "\tx\t3\na\t1\t2\nb\t3\t4,5",
  ",x,3,\na,1,2,\nb,3,4.5,",
])("reads the matrix %j", async (text) => {
  expect(await entries(text, matrix(2))).toEqual([
    ["a", "x", 1],
    ["a", 3, 2],
    ["b", "x", 3],
    ["b", 3, 4.5],
  ]);
});

test("reads a matrix of one column, and one with numbers for headings", async () => {
  expect(await entries("Title\n,x\na,1", matrix(2))).toEqual([["a", "x", 1]]);
  expect(await entries(",1,2\n1,0,5", matrix(2))).toEqual([
    [1, 1, 0],
    [1, 2, 5],
  ]);
});

test("an empty cell is no entry only where there is a default", async () => {
  const text = ",x,y\na,,\nb,,2";
  expect(await entries(text, matrix(2, true))).toEqual([["b", "y", 2]]);
  expect(await faults(text, matrix(2))).toContain('row 2, column "y": the value is empty');
});

test("skips a title that holds a number", async () => {
  expect(await entries("Year,2024\n,x,y\na,1,2", matrix(2))).toEqual([
    ["a", "x", 1],
    ["a", "y", 2],
  ]);
});

test.each([
  [",x,y\na,1,2\nb,1,250,3", 2, 'row 3, column D: "3" has no heading'],
  [",x,y\na,1,2\nb 3 4", 2, 'row 3, column "x": the value is missing'],
  ["node,1,2\n,1,2\n2,3,4", 2, 'row 2, column "node": the label is missing'],
  ["plant,x,y\na,tbd,tbd\nb,1,2", 2, 'row 2, column "x": "tbd"'],
  [",x,y", 2, "no rows follow"],
  ["a=1\nb=2", 1, "no row holds both"],
  ["plant,size\na,big\nb,2", 1, 'row 2, column "size": "big" is not a number'],
  ["a,#N/A\nb,2\nc,3", 1, "row 1, column B: the cell holds the error"],
  ["a,1,2\nb,3,4\nc,5,6", 1, "row 1, column C: a parameter of one index"],
  ["1,2\n3,4", 1, "down or across"],
  [",x\na,1", 3, "Name the columns"],
])("refuses %j even with a default", async (text, keyCount, fault) => {
  expect(await faults(text, matrix(keyCount, true))).toContain(fault);
});

test.each([
  "a,1\nb,2",
  "a 1\nb 2",
  "Sizes\nplant,size\na,1\nb,2",
  ",size\na,1\nb,2",
  "a,b\n1,2",
  ",a,b\nsize,1,2",
  "plant,a,b\nsize,1,2",
])("reads the labelled row or column %j", async (text) => {
  expect(await entries(text, matrix(1))).toEqual([
    ["a", 1],
    ["b", 2],
  ]);
});

test("a key's place is that of its heading", async () => {
  const { table } = await outcome(",x,y\na,1,2", matrix(2));
  expect([table.place(1), table.place(1, 0), table.place(1, 1)]).toEqual([
    'row 2, column "y"',
    "row 2, column A",
    "row 1, column C",
  ]);
});
